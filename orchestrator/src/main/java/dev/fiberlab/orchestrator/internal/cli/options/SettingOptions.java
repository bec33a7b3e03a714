package dev.fiberlab.orchestrator.internal.cli.options;

import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The base of a mixin that has an option for each of some settings. */
public abstract class SettingOptions {
    private final Map<Setting<?>, OptionSpec> options = new LinkedHashMap<>();

    public SettingOptions(List<Setting<?>> settings) {
        settings.forEach(setting -> options.put(setting, option(setting)));
    }

    private static OptionSpec option(Setting<?> setting) {
        OptionSpec.Builder option = OptionSpec.builder(setting.option());
        if (setting.isFlag()) {
            return option.type(boolean.class)
                    .arity("0")
                    .description(setting.help())
                    .build();
        }
        return option.type(String.class)
                .paramLabel(setting.label())
                .description(setting.help().replace("%", "%%")
                        + (setting.fallback() == null ? "" : " Default: " + setting.fallback() + "."))
                .build();
    }

    /** Picocli calls this while it builds the mixin. */
    @Spec
    final void declare(CommandSpec mixin) {
        options.values().forEach(mixin::addOption);
    }

    /** What the command line gave. */
    public Settings settings() {
        Settings settings = new Settings();
        options.forEach((setting, option) -> {
            Object value = option.getValue();
            if (value instanceof String text) {
                settings.addOption(setting, text);
            } else if (value instanceof Boolean given && given) {
                settings.addOption(setting, "false");
            }
        });
        return settings;
    }
}
