package dev.fiberlab.orchestrator.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Inputs for the tests and benchmarks of groups. */
public final class GroupInputs {
    private GroupInputs() {}

    /** The options for the example of chapter 3 of Saleh's thesis. */
    public static String abilene(Path folder) throws IOException {
        return abileneNetwork(folder) + " --groups "
                + Files.writeString(
                        folder.resolve("abilene.csv"),
                        "id,members,rate\ns1,0|8,3\ns2,0|3|8,16\ns3,0|4|7|8|9,8\ns4,0|1|2,13\ns5,1|8,11\ns6,1|4,5\n");
    }

    private static String abileneNetwork(Path folder) throws IOException {
        return network(folder.resolve("abilene.yaml"), 10, "01 02 12 13 24 35 45 46 57 67 68 79 89");
    }

    public static String sixNodeNetwork(Path folder) throws IOException {
        return network(folder.resolve("six.yaml"), 6, "01 03 12 13 24 25 34 45");
    }

    private static String network(Path file, int nodes, String links) throws IOException {
        return "--topology "
                + Files.writeString(
                        file,
                        "defaults: {wavelengths: 6, capacity: 16, transceivers: unlimited, conversion: none}\nnodes: "
                                + IntStream.range(0, nodes)
                                        .mapToObj(node -> "'" + node + "'")
                                        .toList()
                                + "\nlinks: "
                                + Stream.of(links.split(" "))
                                        .map(ends ->
                                                "{a: '" + ends.charAt(0) + "', b: '" + ends.charAt(1) + "', km: 1000}")
                                        .toList());
    }

    /** The option for groups of two to {@code largest} of some numbered nodes. */
    public static String drawn(Path folder, int count, IntStream nodes, int largest, IntSupplier rate, Random random)
            throws IOException {
        List<String> ids = new ArrayList<>(nodes.mapToObj(Integer::toString).toList());
        var text = new StringBuilder("id,members,rate\n");
        for (int group = 1; group <= count; group++) {
            Collections.shuffle(ids, random);
            text.append("g" + group + "," + String.join("|", ids.subList(0, random.nextInt(2, largest + 1))) + ","
                    + rate.getAsInt() + "\n");
        }
        return " --groups " + Files.writeString(folder.resolve("drawn.csv"), text);
    }
}
