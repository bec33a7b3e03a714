package dev.fiberlab.orchestrator.internal.lab.audit;

import com.google.protobuf.TextFormat;
import dev.fiberlab.proto.internal.FloodingProto.Lsa;
import java.util.List;

/** The database of {@link SampleNetwork}, as literal values so that it owes nothing to the audit's arithmetic. */
final class SampleDatabase {
    private static final String OPEN = "sends: true largest_connection: 16";
    private static final String AB = "km: 120 fibers: 2 wavelengths: 4 srlgs: ['duct', 'bridge'] " + OPEN;
    private static final String BC = "km: 80.5 fibers: 1 wavelengths: 4 srlgs: ['duct', 'tunnel'] " + OPEN;
    private static final String CD = "km: 10 fibers: 1 wavelengths: 1";
    private static final String DE = "km: 5 fibers: 1 wavelengths: 2 free_channels: '\\x03' unreserved: 32 " + OPEN;
    static final List<Lsa> ADVERTISEMENTS = List.of(
            node(0, "transceivers: 2 free_transmitters: 1 free_receivers: 2"),
            node(1, "conversion_range: 1 transceivers: 2 free_transmitters: 2 free_receivers: 2"),
            node(2, "transceivers: 2147483647 free_transmitters: 2147483646 free_receivers: 2147483646"),
            node(3, "conversion_range: 1024 transceivers: 2 free_transmitters: 2 free_receivers: 1"),
            node(4, ""),
            link(0, 0, 1, AB + " free_channels: '\\xbf' unreserved: 112"),
            link(1, 0, 0, AB + " free_channels: '\\xff' unreserved: 128"),
            link(1, 1, 2, BC + " free_channels: '\\x07' unreserved: 48"),
            link(2, 1, 1, BC + " free_channels: '\\x0f' unreserved: 64"),
            link(2, 2, 3, CD + " sends: true"),
            link(3, 2, 2, CD),
            link(3, 3, 4, DE),
            link(4, 3, 3, DE),
            link(1, 4, 5, ""),
            link(5, 4, 1, ""),
            parse("header {origin: 5} body {pce {epoch: 7}}"),
            parse("""
                    header {origin: 0 kind: LIGHTPATH lightpath: 'lp1'}
                    body {lightpath {unreserved: 0 srlgs: ['tunnel', 'duct', 'bridge']
                      route {lightpath: 'lp1' instance: 11
                        hops {link: 0 from: 0 to: 1 fiber: 1 wavelength: 2}
                        hops {link: 1 from: 1 to: 2 wavelength: 3}}}}
                    """),
            parse("""
                    header {origin: 2 kind: LIGHTPATH lightpath: 'lp2'}
                    body {lightpath {unreserved: 12 route {lightpath: 'lp2' instance: 12 hops {link: 2 from: 2 to: 3}}}}
                    """),
            parse("header {origin: 0 kind: LIGHTPATH lightpath: 'lp0' flushed: true}"));

    private SampleDatabase() {}

    static Lsa node(int origin, String fields) {
        return parse("header {origin: " + origin + "} body {node {epoch: 1 capacity: 16 splitting: "
                + (origin != SampleNetwork.PCE) + " " + fields + "}}");
    }

    static Lsa link(int origin, int link, int neighbor, String fields) {
        return parse("header {kind: LINK origin: " + origin + " link: " + link + "} body {link {neighbor: " + neighbor
                + " lit: true control_up: true " + fields + "}}");
    }

    private static Lsa parse(String text) {
        try {
            return TextFormat.parse(text, Lsa.class);
        } catch (TextFormat.ParseException e) {
            throw new IllegalArgumentException(text, e);
        }
    }
}
