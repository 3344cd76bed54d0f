package dev.factorial.service;

import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.primes.PrimeSieve;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.LinkedHashMap;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.actuate.info.InfoContributor;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class ServiceConfiguration {
    private static final Logger LOG = LoggerFactory.getLogger(ServiceConfiguration.class);

    @Bean
    Kernel kernel() {
        Kernel kernel = Kernel.best();
        kernel.scalarReason()
                .ifPresentOrElse(
                        reason -> LOG.warn("Using the slower scalar kernel: {}", reason),
                        () -> LOG.info("Using the vector kernel with {} lanes", kernel.lanes()));
        return kernel;
    }

    @Bean
    InfoContributor kernelInfo(Kernel kernel, Settings settings) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("type", kernel.scalarReason().isPresent() ? "scalar" : "vector");
        facts.put("lanes", kernel.lanes());
        facts.put("threads", settings.threadCount());
        kernel.scalarReason().ifPresent(reason -> facts.put("reason", reason));
        return info -> info.withDetail("kernel", facts);
    }

    @Bean
    HeapPlan heapPlan(Settings settings) {
        return new HeapPlan(Runtime.getRuntime().maxMemory(), settings);
    }

    @Bean
    Meters meters(MeterRegistry registry) {
        return new Meters(registry);
    }

    @Bean
    PrimeSieve sieve() {
        return new PrimeSieve();
    }

    @Bean
    Calculator calculator(Kernel kernel, PrimeSieve sieve, Meters meters) {
        return new Calculator(kernel, sieve, meters);
    }

    @Bean
    Buffers buffers() {
        return new Buffers();
    }

    @Bean
    Practice practice(Settings settings, HeapPlan heap, Kernel kernel, PrimeSieve sieve, Buffers buffers) {
        return new Practice(settings, heap, kernel, sieve, buffers);
    }

    @Bean
    FactorialService service(
            Settings settings, HeapPlan heap, Buffers buffers, PrimeSieve sieve, Calculator calculator, Meters meters) {
        LOG.info(
                "Warming up. Of a {} MB heap, {} MB are for computations and values, and up to {} MB of those for the"
                        + " cache",
                heap.heap() / HeapPlan.MIB,
                heap.budget() / HeapPlan.MIB,
                heap.cacheBytes() / HeapPlan.MIB);

        Scheduler scheduler = new Scheduler(settings, heap, buffers, calculator, meters);
        return new FactorialService(settings, heap, scheduler, sieve, meters);
    }
}
