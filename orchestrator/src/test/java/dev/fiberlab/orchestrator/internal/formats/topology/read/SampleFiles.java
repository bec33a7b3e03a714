package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** One small network in each format, and a way to read it with options. */
final class SampleFiles {
    static final String GML = """
            # three sites
            Creator "a [test]"
            graph [ name "trio"
              node [ id 0 label "NO" Longitude 0 Latitude 0 ]
              node [ id 1 label "Le&#243;n" Longitude 3 Latitude 0 ]
              node [ id 2 Longitude 3 Latitude 4 graphics [ w 5 ] ]
              edge [ source 0 target 1 km 400 ]
              edge [ source 1 target 2 km 500 ]
            ]
            """;

    static final String GRAPHML = """
            <?xml version="1.0" encoding="UTF-8"?>
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
            <key id="n" for="node" attr.name="label"/><key id="d" for="edge" attr.name="km"/>
            <key id="lat" for="node"><default>0</default></key><graph edgedefault="undirected">
            <node id="0"><data key="n">NO</data><data key="lon">0</data></node>
            <node id="1"><data key="n">Le&#243;n</data><data key="lon">3</data></node>
            <node id="2"><data key="lon">3</data><data key="lat">4</data></node>
            <edge source="0" target="1"><data key="d">400</data></edge>
            <edge source="1" target="2"><data key="d">500</data></edge>
            <data key="name">trio</data></graph></graphml>
            """;

    static final String SNDLIB_XML = """
            <network xmlns="http://sndlib.zib.de/network"><networkStructure>
            <nodes coordinatesType="geographical">
            <node id="A"><coordinates><x>0</x><y>0</y></coordinates></node>
            <node id="B"><coordinates><x>3</x><y>0</y></coordinates></node></nodes>
            <links><link id="ab"><source>A</source><target>B</target></link></links></networkStructure>
            <demands><demand id="d"><source>B</source><target>A</target><demandValue>2.5</demandValue></demand></demands>
            </network>
            """;

    static final String NET2PLAN = """
            <network name="pair" version="5">
            <node id="7" name="A" xCoord="0" yCoord="0"/><node id="8" name="B" xCoord="3" yCoord="0"/>
            <layer id="1"><link id="9" originNodeId="7" destinationNodeId="8" lengthInKm="400"/>
            <link id="10" originNodeId="8" destinationNodeId="7" lengthInKm="400"/>
            <demand id="11" ingressNodeId="8" egressNodeId="7" offeredTraffic="2.5"/></layer>
            <srg id="12" nodes="" links="10"/>
            </network>
            """;

    static final String OLDEST_NET2PLAN = """
            <network><physicalTopology><node name="A" xCoord="0" yCoord="0"/><node name="B" xCoord="0" yCoord="0"/>
            <link originNodeId="0" destinationNodeId="1" linkLengthInKm="400"/></physicalTopology>
            <demandSet><demandEntry ingressNodeId="1" egressNodeId="0" offeredTrafficInErlangs="2.5"/></demandSet>
            </network>
            """;

    static final String SNDLIB = """
            ?SNDlib native format; type: network; version: 1.0
            NODES ( A ( 0 0 ) B ( 3 0 ) )
            LINKS ( ab ( A B ) 0 0 0 0 ( 40 1.5 ) )
            DEMANDS ( d ( B A ) 1 2.5 UNLIMITED )
            """;

    /** The next four are one network with every attribute of our own. */
    static final String YAML = """
            name: own
            defaults: {capacity: 48}
            nodes:
              - {id: A, lon: 1, lat: 2, conversion: "range:2", transceivers: unlimited, splitting: false}
              - B
            links:
              - {id: east, a: A, b: B, km: 5, wavelengths: 40, fibers: 2, srlgs: [x, y], one_way: true}
              - {id: west, a: B, b: A, km: 0, one_way: true}
            """;

    static final String OWN_NODE_LINK = """
            {"directed": false, "graph": {"name": "own", "capacity": 48},
             "nodes": [{"id": "A", "lon": 1, "lat": 2, "conversion": "range:2", "transceivers": "unlimited",
                        "splitting": false}, {"id": "B"}],
             "edges": [{"id": "east", "source": "A", "target": "B", "km": 5, "wavelengths": 40, "fibers": 2,
                        "srlgs": ["x", "y"], "one_way": true},
                       {"id": "west", "source": "B", "target": "A", "km": 0, "srlgs": [], "one_way": true}]}
            """;

    static final String OWN_GML = """
            graph [ name "own" capacity 48
              node [ id 0 label "A" lon 1 lat 2 conversion "range:2" transceivers "unlimited" splitting 0 ]
              node [ id 1 label "B" ]
              edge [ id "east" source 0 target 1 km 5 wavelengths 40 fibers 2 srlgs "x" srlgs "y" one_way 1 ]
              edge [ id "west" source 1 target 0 km 0 srlgs "[]" one_way 1 ] ]
            """;

    static final String OWN_GRAPHML = """
            <graphml><graph><data key="name">own</data><data key="capacity">48</data>
            <node id="A"><data key="lon">1</data><data key="lat">2</data><data key="conversion">range:2</data>
            <data key="transceivers">unlimited</data><data key="splitting">False</data></node><node id="B"/>
            <edge source="A" target="B"><data key="id">east</data><data key="km">5</data><data key="fibers">2</data>
            <data key="wavelengths">40</data><data key="srlgs">x|y</data><data key="one_way">true</data></edge>
            <edge id="west" source="B" target="A" directed="true"><data key="km">0</data><data key="srlgs"/></edge>
            </graph></graphml>
            """;

    private SampleFiles() {}

    /** An option is its key, a space and its value. */
    static LoadedTopology read(String text, Consumer<String> warnings, String... options) {
        var settings = new Settings();
        for (String option : options) {
            TopologyOverrides.SETTINGS.stream()
                    .filter(setting -> option.startsWith(setting.key() + " "))
                    .forEach(setting -> settings.addOption(setting, option.substring(option.indexOf(' ') + 1)));
        }
        return Topologies.read(new TextFile("n", text), TopologyOverrides.from(settings), warnings);
    }

    static String links(String text, Consumer<String> warnings, String... options) {
        return read(text, warnings, options).topology().links().stream()
                .map(link -> link.id() + " " + Numbers.format(link.km()) + (link.oneWay() ? " one-way" : ""))
                .collect(Collectors.joining(", "));
    }
}
