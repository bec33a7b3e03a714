package dev.fiberlab.orchestrator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.orchestrator.internal.cli.terminal.ExitStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FaultyPluginTest {
    private static final String SOURCE = """
            import dev.fiberlab.path.extension.*;
            import java.util.List;

            public class Faulty {
                public static class Plain implements GroomingPolicy {
                    public String name() { return "mine"; }
                    public double arcCost(Network network, Arc arc) { return 1; }
                    public double transmitterCost(Network network, int node) { return 1; }
                    public double lightpathCost(Network network, Lightpath lightpath, int rate) { return 1; }
                }
                public static class Taken extends Plain { public String name() { return "lr"; } }
                public static class Comma extends Plain { public String name() { return "a,b"; } }
                public static class Nameless extends Plain { public String name() { return null; } }
                public static class Shy extends Plain { public String name() { throw new IllegalStateException("shy"); } }
                public static class Unborn extends Plain { public Unborn() { throw new IllegalStateException("no table"); } }
                public static class Fussy extends Plain { public Fussy(int argument) {} }
                public static class Negative extends Plain { public double arcCost(Network n, Arc a) { return -1; } }
                public static class Throwing extends Plain {
                    public double arcCost(Network n, Arc a) { throw new IllegalStateException("two\\nlines"); }
                }
                public static class Counting extends Plain {
                    private Network only;
                    public double arcCost(Network network, Arc arc) {
                        only = only == null ? network : only;
                        return only == network ? 1 : -1;
                    }
                }
                public static class Jumping implements RoutingAlgorithm {
                    public String name() { return "mine"; }
                    public void route(Network network, Request request) {
                        request.light(List.of(network.arcsFrom(request.target()).get(0)));
                    }
                }
            }
            """;
    private static final String SIMULATE = "simulate --load 5 --requests 100";

    @TempDir
    static Path classes;

    @TempDir
    Path folder;

    @BeforeAll
    static void compile() throws IOException {
        Files.writeString(classes.resolve("Faulty.java"), SOURCE);
        PluginJars.compile(classes, classes);
        byte[] future = Files.readAllBytes(classes.resolve("Faulty$Plain.class"));
        // The low byte of the class file's major version.
        future[7] = 127;
        Files.write(classes.resolve("Faulty$Future.class"), future);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Taken    | the policy name 'lr' is taken
            Comma    | Faulty$Comma gives 'a,b' as its name; use lower-case letters
            Nameless | Faulty$Nameless gives null as its name
            Shy      | IllegalStateException: shy
            Unborn   | IllegalStateException: no table
            Fussy    | no-arg constructor
            Absent   | Faulty$Absent not found
            Jumping  | not a subtype
            Future   | was compiled for a newer Java
            """)
    void aFaultyClassIsRefused(String name, String cause) throws IOException {
        Path jar = jar("GroomingPolicy", name);
        assertRefused(Outcome.of(SIMULATE + " --plugin", jar), "--plugin: " + jar + ": ", cause);
    }

    @Test
    void aFaultyJarIsRefused() throws IOException {
        assertRefused(Outcome.of("run --plugin absent.jar"), "absent.jar: no such file");
        assertRefused(Outcome.of("run --plugin", folder), "is not a jar file");
        assertRefused(
                Outcome.of("run --plugin", Files.writeString(folder.resolve("text.jar"), "text")),
                "cannot be read as a jar");
        assertRefused(
                Outcome.of("run --plugin", PluginJars.pack(folder.resolve("bare.jar"), classes)),
                "holds no policy and no algorithm",
                "META-INF/services");
        Path jar = jar("GroomingPolicy", "Plain");
        assertRefused(Outcome.of("run --plugin", jar, Path.of("--plugin"), jar), "the policy name 'mine' is taken");
        assertRefused(
                Outcome.of("run --policy other --plugin", jar), "expected one of sp, lph, lvh, lr, balanced, mine,");
    }

    @ParameterizedTest
    @ValueSource(strings = {SIMULATE, "run --runtime virtual", "run --runtime local --topology abilene"})
    void aFaultAtRunTimeGivesOneLine(String command) throws IOException {
        assertRefused(
                Outcome.of(command + " --policy mine --plugin", jar("GroomingPolicy", "Throwing")),
                "fiberlab: the policy mine failed at Faulty$Throwing.arcCost (line 19): java.lang.IllegalStateException: two");
        assertRefused(
                Outcome.of(command + " --policy mine --plugin", jar("GroomingPolicy", "Negative")),
                "fiberlab: the policy mine gave -1.0 from arcCost");
        assertRefused(
                Outcome.of(command + " --algorithm mine --plugin", jar("RoutingAlgorithm", "Jumping")),
                "fiberlab: the algorithm mine failed at Faulty$Jumping.route",
                "not a loop-free path");
    }

    @Test
    void eachReplicationHasAnInstanceOfItsOwn() throws IOException {
        Outcome outcome = Outcome.of(SIMULATE + " --policy mine --plugin", jar("GroomingPolicy", "Counting"));
        assertThat(outcome.status()).as(outcome.err()).isZero();
    }

    private Path jar(String service, String name) throws IOException {
        Path services = Files.createDirectories(folder.resolve(name).resolve("META-INF/services"));
        Files.writeString(services.resolve("dev.fiberlab.path.extension." + service), "Faulty$" + name);
        return PluginJars.pack(folder.resolve(name + ".jar"), classes, folder.resolve(name));
    }

    private static void assertRefused(Outcome outcome, String... parts) {
        assertThat(outcome.err()).contains(parts).hasLineCount(1);
        assertThat(outcome.status()).isEqualTo(ExitStatus.BAD_INPUT);
    }
}
