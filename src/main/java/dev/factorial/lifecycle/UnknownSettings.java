package dev.factorial.lifecycle;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.context.ApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.stereotype.Component;

/** Warns of each {@code factorial.*} property that is no setting. It may be meant for another version, so the start goes on. */
@Component
record UnknownSettings(ApplicationContext context) implements SmartInitializingSingleton {
    private static final Logger LOG = LoggerFactory.getLogger(UnknownSettings.class);
    private static final ConfigurationPropertyName PREFIX = ConfigurationPropertyName.of("factorial");
    private static final LevenshteinDistance SLIPS = new LevenshteinDistance(2);

    /** What Kubernetes sets for any Service whose name starts with factorial. */
    private static final Pattern OF_A_SERVICE = Pattern.compile("\\.(port(\\[\\d+].*)?|service\\.(host|port.*))$");

    @Override
    public void afterSingletonsInstantiated() {
        List<String> settings = context.getBeansWithAnnotation(ConfigurationProperties.class).values().stream()
                .map(Object::getClass)
                .filter(type -> type.isRecord() && type.getName().startsWith("dev.factorial."))
                .flatMap(type -> Stream.of(type.getRecordComponents()))
                .map(RecordComponent::getName)
                .map(name -> PREFIX + "." + DataObjectPropertyName.toDashedForm(name))
                .sorted()
                .toList();
        warnings(context.getEnvironment(), settings).forEach(LOG::warn);
    }

    static List<String> warnings(Environment environment, List<String> settings) {
        List<String> warnings = new ArrayList<>();
        for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
            if (source instanceof IterableConfigurationPropertySource names) {
                boolean isVariable = source.getUnderlyingSource() instanceof SystemEnvironmentPropertySource;
                names.stream()
                        .filter(PREFIX::isAncestorOf)
                        .filter(name ->
                                !(isVariable ? needsNoWarning(name.toString(), settings) : isAmong(name, settings)))
                        .forEach(name -> warnings.add(warning(name.toString(), settings)));
            }
        }
        return warnings;
    }

    private static boolean isAmong(ConfigurationPropertyName name, List<String> settings) {
        return settings.stream().map(ConfigurationPropertyName::of).anyMatch(name::equals);
    }

    /** Boot reads both FACTORIAL_MAXN and FACTORIAL_MAX_N. */
    private static boolean needsNoWarning(String variable, List<String> settings) {
        return OF_A_SERVICE.matcher(variable).find()
                || settings.stream().anyMatch(setting -> letters(setting).equals(letters(variable)));
    }

    private static String warning(String name, List<String> settings) {
        String given = letters(name);
        List<String> near = settings.stream()
                .filter(setting -> letters(setting).startsWith(given)
                        || given.startsWith(letters(setting))
                        || SLIPS.apply(given, letters(setting)) >= 0)
                .toList();
        return name + " is no setting, and is ignored. "
                + (near.isEmpty()
                        ? "The settings are " + String.join(", ", settings) + "."
                        : "Did you mean " + String.join(" or ", near) + "?");
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    }
}
