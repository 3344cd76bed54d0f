package dev.factorial.service;

import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.arithmetic.runtime.Jvm;
import dev.factorial.primes.PrimeSieve;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

@Configuration(proxyBeanMethods = false)
@Import({
    KernelChoice.class,
    Activity.class,
    PrimeSieve.class,
    Buffers.class,
    Meters.class,
    Scheduler.class,
    Practice.class,
    FactorialService.class
})
class ServiceConfiguration {
    private static final Logger LOG = LoggerFactory.getLogger(ServiceConfiguration.class);

    @Bean
    HeapPlan heapPlan(Settings settings) {
        HeapPlan heap = new HeapPlan(Jvm.usableHeapBytes(), settings);
        LOG.info(
                "Of a {} MB heap, {} MB are for computations and values, and up to {} MB of those for the cache",
                heap.heap() / HeapPlan.MIB,
                heap.budget() / HeapPlan.MIB,
                heap.cacheBytes() / HeapPlan.MIB);
        return heap;
    }

    @Bean
    Calculator calculator(KernelChoice kernels, PrimeSieve sieve, Settings settings, Meters meters) {
        return new Calculator(kernels::current, sieve, settings, meters);
    }
}
