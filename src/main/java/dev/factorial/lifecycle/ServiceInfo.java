package dev.factorial.lifecycle;

import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.service.FactorialService;
import dev.factorial.service.KernelChoice;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.boot.actuate.info.Info;
import org.springframework.boot.actuate.info.InfoContributor;
import org.springframework.stereotype.Component;

/** What {@code /actuator/info} says about the kernel and the limits in force. Boot adds the version. */
@Component
record ServiceInfo(KernelChoice kernels, WarmUp warmUp, FactorialService service) implements InfoContributor {
    @Override
    public void contribute(Info.Builder info) {
        // Read first, so that "warmed up" never stands beside a kernel that was still on trial.
        boolean warmingUp = warmUp.isWarmingUp();
        Kernel kernel = kernels.expected();
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("type", kernel.scalarReason().isPresent() ? "scalar" : "vector");
        facts.put("lanes", kernel.lanes());
        facts.put("threads", service.threads());
        facts.put("warmingUp", warmingUp);
        kernel.scalarReason().ifPresent(reason -> facts.put("reason", reason));
        info.withDetail("kernel", facts).withDetail("limits", limits());
    }

    private Map<String, Object> limits() {
        Map<String, Object> limits = new LinkedHashMap<>();
        limits.put("maxN", service.maxN());
        limits.put("largestFactorial", service.largestFactorial());
        limits.put("budgetBytes", service.budgetBytes());
        limits.put("cacheBytes", service.cacheBytes());
        limits.put("deadlineMillis", service.deadline().toMillis());
        return limits;
    }
}
