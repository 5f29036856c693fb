package org.flowtime.acceptance;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;

/** Gives each class of benchmarks a service of its own. */
abstract class ServiceUnderLoad {
    static Service service;
    static Api api;

    @BeforeAll
    static void start() {
        service = Service.forBenchmark();
        api = service.api();
    }

    @AfterAll
    static void stop() {
        service.close();
    }
}
