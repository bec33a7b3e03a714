package dev.fiberlab.orchestrator.internal.lab.audit;

import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.A;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.C;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.D;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.DE;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.order;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.agent.internal.host.management.OrderCodec;
import dev.fiberlab.proto.internal.ManagementProto.ConnectionOrder;
import dev.fiberlab.proto.internal.RouteProto.ProtectionScheme;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class StateDocumentTest {
    private final SampleNetwork network = new SampleNetwork();

    @Test
    void describesTheWholeNetwork() throws IOException {
        network.cutLinks.add(DE);
        ConnectionOrder blocked = order("c3", D, A, 16).toBuilder()
                .setProtection(ProtectionScheme.NONE)
                .build();
        assertThat(StateDocument.of(network.snapshot(true), List.of(OrderCodec.decode(blocked))))
                .isEqualTo(new ObjectMapper().readTree("""
                {"version": 1, "capacity": 16,
                 "nodes": [
                  {"id": "A", "transceivers": 2, "conversion": "none"},
                  {"id": "B", "transceivers": 2, "conversion": "range:1"},
                  {"id": "C", "transceivers": "unlimited", "conversion": "none"},
                  {"id": "D", "transceivers": 2, "conversion": "full"},
                  {"id": "E", "transceivers": 0, "conversion": "none"}],
                 "links": [
                  {"id": "ab", "a": "A", "b": "B", "km": 120.0, "wavelengths": 4, "fibers": 2,
                   "srlgs": ["duct", "bridge"], "up": true},
                  {"id": "bc", "a": "B", "b": "C", "km": 80.5, "wavelengths": 4, "fibers": 1,
                   "srlgs": ["duct", "tunnel"], "up": true},
                  {"id": "cd", "a": "C", "b": "D", "km": 10.0, "wavelengths": 1, "fibers": 1,
                   "srlgs": [], "up": true, "one_way": true},
                  {"id": "de", "a": "D", "b": "E", "km": 5.0, "wavelengths": 2, "fibers": 1,
                   "srlgs": [], "up": false}],
                 "lightpaths": [
                  {"id": "lp1", "hops": [{"link": "ab", "from": "A", "to": "B", "fiber": 1, "wavelength": 2},
                                         {"link": "bc", "from": "B", "to": "C", "fiber": 0, "wavelength": 3}]},
                  {"id": "lp2", "hops": [{"link": "cd", "from": "C", "to": "D", "fiber": 0, "wavelength": 0}]}],
                 "connections": [
                  {"id": "c1", "source": "A", "target": "D", "rate": 4, "protection": "restore", "status": "up",
                   "recovery_level": "connection", "working": ["lp1", "lp2"], "backup": [], "active": "working", "recovery": {}},
                  {"id": "c2", "source": "A", "target": "C", "rate": 12, "protection": "restore", "status": "up",
                   "recovery_level": "connection", "working": ["lp1"], "backup": [], "active": "working", "recovery": {}},
                  {"id": "c3", "source": "D", "target": "A", "rate": 16, "protection": "none", "status": "blocked",
                   "recovery_level": "connection", "working": [], "backup": [], "active": "working", "recovery": {}},
                  {"id": "c10", "source": "A", "target": "B", "rate": 1, "protection": "restore", "status": "down",
                   "recovery_level": "connection", "working": [], "backup": [], "active": "working", "recovery": {}}],
                 "light_trees": [], "groups": []}
                """));
    }

    @Test
    void believesTheSwitchesAndNotTheDatabases() {
        network.at(D).clearCrossConnects();
        ObjectNode state = StateDocument.of(network.snapshot(true), List.of());
        assertThat(state.get("lightpaths").findValuesAsText("id")).containsExactly("lp1");
        assertThat(state.at("/connections/0/working").toString()).isEqualTo("[\"lp1\"]");
    }

    @Test
    void twoInstancesOfALightpathGetDifferentIds() {
        network.crossConnect(C, 1).getOwnerBuilder().setId("lp1");
        network.crossConnect(D, 0).getOwnerBuilder().setId("lp1");
        assertThat(StateDocument.of(network.snapshot(false), List.of())
                        .at("/connections/0/working")
                        .toString())
                .isEqualTo("[\"lp1\",\"lp1#2\"]");
    }
}
