package org.flowtime.server;

import org.flowtime.model.Limits;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.scheduling.annotation.EnableScheduling;

@SpringBootApplication(exclude = {ErrorMvcAutoConfiguration.class, UserDetailsServiceAutoConfiguration.class})
@EnableConfigurationProperties(Settings.class)
@EnableScheduling
public class FlowtimeApplication {
    public static void main(String[] args) {
        SpringApplication.run(FlowtimeApplication.class, args);
    }

    @Bean
    Limits limits(Settings settings) {
        return settings.limits().ofEngine();
    }
}
