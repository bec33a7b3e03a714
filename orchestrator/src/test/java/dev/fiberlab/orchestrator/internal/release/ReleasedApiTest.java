package dev.fiberlab.orchestrator.internal.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.DescriptorProtos.FileDescriptorSet;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.DescriptorValidationException;
import com.google.protobuf.Descriptors.EnumDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Descriptors.FileDescriptor;
import com.google.protobuf.Descriptors.MethodDescriptor;
import com.google.protobuf.Descriptors.ServiceDescriptor;
import dev.fiberlab.orchestrator.internal.cli.Outcome;
import dev.fiberlab.path.extension.GroomingPolicy;
import dev.fiberlab.path.extension.RoutingAlgorithm;
import dev.fiberlab.proto.internal.v1.LabStatus;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Scripts, gRPC clients and plugins that were written for a release keep working. */
class ReleasedApiTest {
    /** Plugins implement these, so one more abstract method would break them. */
    private static final List<Class<?>> IMPLEMENTED_BY_PLUGINS = List.of(GroomingPolicy.class, RoutingAlgorithm.class);

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void everyCommandTakesWhatItTookAndRequiresNoMore(Release release) throws IOException {
        for (String line : release.lines("usage.txt")) {
            String command = line.replaceFirst("Usage: fiberlab (.+?) \\[.*", "$1");
            Outcome help = Outcome.of(command + " --help");
            assertThat(help.out()).startsWith("Usage: fiberlab " + command + " ");

            Usage released = Usage.of(line);
            Usage now = Usage.of(help.out());
            assertThat(now.accepted()).as(command).containsAll(released.accepted());
            assertThat(now.requiredWords())
                    .as("words that %s requires", command)
                    .isLessThanOrEqualTo(released.requiredWords());
        }
    }

    /** What a help text says that a command takes, without the labels of values, which may change. */
    private record Usage(Set<String> accepted, long requiredWords) {
        private static final Pattern OPTION =
                Pattern.compile("\\[(--?[a-z][a-z-]*)(\\[?=)?([^\\[\\] ]*)]+(\\.\\.\\.)?");

        static Usage of(String help) {
            Set<String> accepted = new TreeSet<>();
            Pattern.compile("-\\w, --[a-z-]+").matcher(help).results().forEach(names -> accepted.add(names.group()));
            String synopsis = help.replaceAll("\\R +", " ")
                    .replaceFirst("(?s)(\\R| -\\w, --).*", "")
                    .replaceFirst(".*?\\[-\\w*hV]", "");
            OPTION.matcher(synopsis).results().forEach(option -> accepted.addAll(forms(option)));

            String operands = OPTION.matcher(synopsis).replaceAll("").strip();
            List<String> words = operands.isEmpty() ? List.of() : List.of(operands.split(" +"));
            for (int i = 0; i < words.size(); i++) {
                accepted.add("operand " + (i + 1));
            }
            if (operands.contains("...")) {
                accepted.add("any number of operands");
            }
            return new Usage(
                    accepted,
                    words.stream().filter(word -> !word.startsWith("[")).count());
        }

        private static List<String> forms(MatchResult option) {
            String name = option.group(1);
            var forms = new ArrayList<String>();
            if (!"=".equals(option.group(2))) {
                forms.add(name);
            }
            if (option.group(2) != null) {
                forms.add(name + " VALUE");
                Stream.of(option.group(3).split("\\|"))
                        .filter(word -> word.matches("[a-z-]+"))
                        .forEach(word -> forms.add(name + " " + word));
            }
            if (option.group(4) != null) {
                forms.add(name + " repeated");
            }
            return forms;
        }
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void nothingInLabProtoIsRemovedRenamedRenumberedOrRetyped(Release release)
            throws IOException, DescriptorValidationException {
        FileDescriptor now = LabStatus.getDescriptor().getFile();
        FileDescriptor released = FileDescriptor.buildFrom(
                FileDescriptorSet.parseFrom(Files.readAllBytes(release.file("lab.binpb")))
                        .getFile(0),
                now.getDependencies().toArray(FileDescriptor[]::new));

        assertThat(declarations(released)).isNotEmpty().isSubsetOf(declarations(now));
    }

    private static List<String> declarations(FileDescriptor file) {
        var all = new ArrayList<String>();
        for (ServiceDescriptor service : file.getServices()) {
            for (MethodDescriptor call : service.getMethods()) {
                all.add("rpc %s(%s%s) returns (%s%s)"
                        .formatted(
                                call.getFullName(),
                                call.isClientStreaming() ? "stream " : "",
                                call.getInputType().getFullName(),
                                call.isServerStreaming() ? "stream " : "",
                                call.getOutputType().getFullName()));
            }
        }
        declare(file.getMessageTypes(), file.getEnumTypes(), all);
        return all;
    }

    private static void declare(List<Descriptor> messages, List<EnumDescriptor> enums, List<String> all) {
        enums.forEach(
                type -> type.getValues().forEach(value -> all.add(value.getFullName() + " = " + value.getNumber())));
        for (Descriptor message : messages) {
            all.add("message " + message.getFullName());
            message.getFields().forEach(field -> all.add(declaration(field)));
            declare(message.getNestedTypes(), message.getEnumTypes(), all);
        }
    }

    private static String declaration(FieldDescriptor field) {
        String label = field.isRepeated() ? "repeated " : field.hasPresence() ? "optional " : "";
        String type = switch (field.getType()) {
            case MESSAGE -> field.getMessageType().getFullName();
            case ENUM -> field.getEnumType().getFullName();
            default -> field.getType().name();
        };
        String oneof = field.getRealContainingOneof() == null
                ? ""
                : " in " + field.getRealContainingOneof().getName();
        return "%s%s %s = %d [json_name = %s]%s"
                .formatted(label, type, field.getFullName(), field.getNumber(), field.getJsonName(), oneof);
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void theExtensionKeepsItsMethodsAndAsksForNoMore(Release release) throws IOException, ClassNotFoundException {
        String listing = String.join("\n", release.lines("extension.txt"));
        List<MatchResult> types = Pattern.compile("public interface ([\\w.]+).*\\{([^}]*)}")
                .matcher(listing)
                .results()
                .toList();
        assertThat(types).as("interfaces").hasSize(listing.split("}").length);

        for (MatchResult released : types) {
            Class<?> type = Class.forName(released.group(1));
            assertThat(type).isInterface().isPublic();
            assertThat(signatures(type, method -> true)).containsAll(signatures(released.group(2), "\\w+"));
            if (IMPLEMENTED_BY_PLUGINS.contains(type)) {
                assertThat(signatures(type, method -> Modifier.isAbstract(method.getModifiers())))
                        .isSubsetOf(signatures(released.group(2), "abstract"));
            }
        }
    }

    /** From the output of {@code javap}. */
    private static List<String> signatures(String listing, String modifier) {
        return Pattern.compile("public " + modifier + " (.+);")
                .matcher(listing)
                .results()
                .map(method -> method.group(1))
                .toList();
    }

    private static List<String> signatures(Class<?> type, Predicate<Method> wanted) {
        return Stream.of(type.getMethods())
                .filter(wanted)
                .map(method -> method.getGenericReturnType().getTypeName() + " " + method.getName() + "("
                        + names(method.getGenericParameterTypes()) + ")"
                        + (method.getExceptionTypes().length == 0
                                ? ""
                                : " throws " + names(method.getExceptionTypes())))
                .toList();
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void theCompiledExamplePluginRunsInALabAndInTheSimulator(Release release) {
        for (String choice : List.of("--policy least-loaded", "--algorithm single-hop")) {
            JsonNode run = Outcome.of(
                            "run --runtime virtual --json --connections 12 --cut A:B " + choice + " --topology",
                            release.file("triangle.yaml"),
                            Path.of("--plugin"),
                            release.file("example.jar"))
                    .json();

            assertThat(run.at("/connections/up").asInt()).as(choice).isEqualTo(12);
            assertThat(run.at("/recovery/restored").asInt()).as(choice).isPositive();

            JsonNode point = Outcome.of(
                            "simulate --json --load 200 --requests 200 --replications 1 " + choice + " --topology",
                            release.file("triangle.yaml"),
                            Path.of("--plugin"),
                            release.file("example.jar"))
                    .json()
                    .at("/results/0");
            assertThat(point.get("blocked").asInt()).as(choice).isBetween(1, 199);
        }
    }
}
