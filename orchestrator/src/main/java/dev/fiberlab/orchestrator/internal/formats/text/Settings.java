package dev.fiberlab.orchestrator.internal.formats.text;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The values of settings, each with the place that it came from. The first value that a setting is given stays. */
public final class Settings {
    private final Map<Setting<?>, Given> values = new HashMap<>();

    /** The origin is an option, or a file, line and key. */
    private record Given(String text, String origin) {}

    public void addOption(Setting<?> setting, String text) {
        add(setting, new Given(text, setting.option()));
    }

    /** Takes these settings from a file. A list counts as its entries with commas between them. */
    public void addFile(YamlMap map, List<Setting<?>> settings) {
        for (Setting<?> setting : settings) {
            map.find(setting.key())
                    .ifPresent(value -> add(
                            setting,
                            new Given(
                                    value.list().stream()
                                            .map(entry -> entry.as(text -> text))
                                            .collect(Collectors.joining(", ")),
                                    value.location().describe(setting.key()))));
        }
    }

    /** Supplies a default that had to be worked out. */
    public void addDefault(Setting<?> setting, String text) {
        values.putIfAbsent(setting, new Given(text, setting.option()));
    }

    public Settings copy() {
        Settings copy = new Settings();
        copy.addAll(this);
        return copy;
    }

    public void addAll(Settings weaker) {
        weaker.values.forEach(values::putIfAbsent);
    }

    /** Whether the setting has a value other than its fixed default. */
    public boolean has(Setting<?> setting) {
        return values.containsKey(setting);
    }

    public <T> Optional<T> find(Setting<T> setting) {
        return Optional.ofNullable(values.get(setting))
                .map(Given::text)
                .or(() -> Optional.ofNullable(setting.fallback()))
                .map(setting.parser());
    }

    /** The value of a setting that has a default. */
    public <T> T get(Setting<T> setting) {
        return find(setting).orElseThrow(() -> new IllegalStateException(setting.key() + " has no default"));
    }

    /** Passes the value through a check that needs more than its text, and adds its origin to any complaint. */
    public <T, R> R get(Setting<T> setting, Function<T, R> check) {
        try {
            return check.apply(get(setting));
        } catch (BadInputException e) {
            throw error(setting, e.getMessage());
        }
    }

    public BadInputException error(Setting<?> setting, String cause) {
        return new BadInputException(describe(setting, cause));
    }

    /** Puts the origin of the setting's value before a message. */
    public String describe(Setting<?> setting, String cause) {
        Given given = values.get(setting);
        return (given == null ? setting.option() : given.origin()) + ": " + cause;
    }

    /** Those of the settings that have a value or a default. */
    public ObjectNode toJson(List<Setting<?>> settings) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        settings.forEach(setting -> write(setting, json));
        return json;
    }

    private <T> void write(Setting<T> setting, ObjectNode json) {
        find(setting).map(setting.writer()).ifPresent(value -> json.set(setting.key(), value));
    }

    /** A value is checked even if another one overrides it. */
    private void add(Setting<?> setting, Given given) {
        try {
            Object unused = setting.parser().apply(given.text());
        } catch (BadInputException e) {
            throw new BadInputException(given.origin() + ": " + e.getMessage());
        }
        values.putIfAbsent(setting, given);
    }
}
