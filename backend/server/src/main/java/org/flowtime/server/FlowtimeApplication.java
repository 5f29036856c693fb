package org.flowtime.server;

import org.flowtime.model.Limits;
import org.flowtime.server.capacity.Capacity;
import org.flowtime.server.launch.ClassPreloader;
import org.flowtime.server.launch.CommandLine;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.actuate.autoconfigure.info.InfoContributorAutoConfiguration;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.aop.AopAutoConfiguration;
import org.springframework.boot.autoconfigure.info.ProjectInfoAutoConfiguration;
import org.springframework.boot.autoconfigure.task.TaskSchedulingAutoConfiguration;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.jdbc.autoconfigure.DataSourceInitializationAutoConfiguration;
import org.springframework.boot.persistence.autoconfigure.PersistenceExceptionTranslationAutoConfiguration;
import org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration;
import org.springframework.boot.validation.autoconfigure.ValidationAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration;
import org.springframework.context.annotation.Bean;

@SpringBootApplication(
        proxyBeanMethods = false,
        exclude = {
            ErrorMvcAutoConfiguration.class,
            UserDetailsServiceAutoConfiguration.class,
            // Nothing uses the rest, and they slow the start.
            AopAutoConfiguration.class,
            DataSourceInitializationAutoConfiguration.class,
            InfoContributorAutoConfiguration.class,
            PersistenceExceptionTranslationAutoConfiguration.class,
            ProjectInfoAutoConfiguration.class,
            TaskSchedulingAutoConfiguration.class,
            ValidationAutoConfiguration.class
        })
@EnableConfigurationProperties(Settings.class)
public class FlowtimeApplication {
    public static void main(String[] args) {
        CommandLine.answer(args).ifPresentOrElse(System.out::print, () -> start(args));
    }

    private static void start(String[] args) {
        new ClassPreloader().start();
        SpringApplication.run(FlowtimeApplication.class, args);
    }

    @Bean
    Limits limits(Settings settings, Capacity capacity) {
        return settings.limits().ofEngine().withLongWorkListener(capacity::duringLongWork);
    }
}
