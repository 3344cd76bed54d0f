package dev.factorial.lifecycle;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/** The {@code factorial.*} properties that concern start-up. */
@ConfigurationProperties("factorial")
record StartupSettings(@DefaultValue("background") Mode warmUp) {
    enum Mode {
        BACKGROUND,
        BEFORE_READY,
        /** Nothing runs until a user's first computation, and then only the kernel's trial. */
        OFF
    }
}
