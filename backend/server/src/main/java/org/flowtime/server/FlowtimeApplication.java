package org.flowtime.server;

import org.flowtime.model.Limits;
import org.flowtime.server.capacity.Capacity;
import org.flowtime.server.launch.CommandLine;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration;
import org.springframework.context.annotation.Bean;

@SpringBootApplication(exclude = {ErrorMvcAutoConfiguration.class, UserDetailsServiceAutoConfiguration.class})
@EnableConfigurationProperties(Settings.class)
public class FlowtimeApplication {
    public static void main(String[] args) {
        CommandLine.answer(args)
                .ifPresentOrElse(System.out::print, () -> SpringApplication.run(FlowtimeApplication.class, args));
    }

    @Bean
    Limits limits(Settings settings, Capacity capacity) {
        return settings.limits().ofEngine().withLongWorkListener(capacity::duringLongWork);
    }
}
