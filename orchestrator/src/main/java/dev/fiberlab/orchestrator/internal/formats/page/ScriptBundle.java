package dev.fiberlab.orchestrator.internal.formats.page;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Joins the page's JavaScript modules into one script, since a page in one file cannot import any. */
final class ScriptBundle {
    private static final Pattern IMPORT =
            Pattern.compile("^import (\\{[^}]*}) from \"\\./([\\w/-]+\\.js)\";", Pattern.MULTILINE);
    private static final Pattern EXPORT =
            Pattern.compile("^export ((?:async )?(?:function|class|const) (\\w+))", Pattern.MULTILINE);

    private final Set<String> begun = new HashSet<>();
    private final StringBuilder script = new StringBuilder("\"use strict\";\nconst modules = {};\n");

    private ScriptBundle() {}

    /** The modules must import by name only, and not in a circle. */
    static String bundle(String entry) {
        var scripts = new ScriptBundle();
        scripts.add(entry);
        return scripts.script.toString();
    }

    private void add(String module) {
        if (begun.add(module)) {
            String source = HtmlPage.resource(module);
            IMPORT.matcher(source).results().forEach(imported -> add(imported.group(2)));
            String exported = EXPORT.matcher(source)
                    .results()
                    .map(export -> export.group(2))
                    .collect(Collectors.joining(", "));
            String body = EXPORT.matcher(IMPORT.matcher(source).replaceAll("const $1 = modules[\"$2\"];"))
                    .replaceAll("$1");
            script.append("modules[\"%s\"] = (() => {\n%s\nreturn { %s };\n})();\n".formatted(module, body, exported));
        }
    }
}
