package dev.fiberlab.orchestrator.internal.lab.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.agent.internal.dataplane.OpticalSwitch;
import dev.fiberlab.agent.internal.model.Layer;
import dev.fiberlab.agent.internal.model.Lsa;
import dev.fiberlab.agent.internal.model.LsaBody;
import dev.fiberlab.agent.internal.model.LsaKey;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.model.switching.CrossConnect;
import dev.fiberlab.agent.internal.model.switching.Mode;
import dev.fiberlab.agent.internal.model.switching.Transceiver;
import dev.fiberlab.agent.internal.protocol.wire.PacketCodec;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyNames;
import dev.fiberlab.orchestrator.internal.lab.audit.Audit;
import dev.fiberlab.orchestrator.internal.lab.audit.NetworkSnapshot;
import dev.fiberlab.orchestrator.internal.lab.measurement.ConnectionHistory;
import dev.fiberlab.orchestrator.internal.lab.measurement.Outage;
import dev.fiberlab.orchestrator.internal.lab.report.DisplayNames;
import dev.fiberlab.orchestrator.internal.lab.run.LabController;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import dev.fiberlab.orchestrator.internal.lab.scenario.ControlFault;
import dev.fiberlab.orchestrator.internal.lab.scenario.Fault;
import dev.fiberlab.orchestrator.internal.lab.scenario.LabSettings;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.proto.internal.ChannelProto.Datagram;
import dev.fiberlab.proto.internal.ChannelProto.Packet;
import dev.fiberlab.proto.internal.ChannelProto.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A converged virtual lab that is driven by names, and in which every packet passes through its wire form, where a test can read and change it. */
final class TestLab {
    /** A message as it left one speaker for a neighbor. */
    record Sent(long atNanos, Datagram datagram, Signal signal) {}

    final Topology topology;
    final VirtualLab lab;
    final LabController controller;
    final List<Event> events = new ArrayList<>();
    final List<Sent> sent = new ArrayList<>();
    /** Changes messages under the feet of reliable delivery. An empty one is a message that is lost for good. */
    UnaryOperator<Signal> rewrite = signal -> signal;
    /** The delays of a packet's copies, by link. None loses it. */
    IntFunction<List<Long>> copies = link -> List.of(0L);

    private final TopologyNames names;

    TestLab(Topology topology, LabSettings settings) {
        this.topology = topology;
        names = new TopologyNames(topology);
        lab = new VirtualLab(topology, settings, (speaker, scheduler, wire) -> (link, packet) -> {
            Packet.Builder changed = PacketCodec.encode(packet).toBuilder();
            for (Datagram.Builder datagram : changed.getDatagramsBuilderList()) {
                for (int i = 0; i < datagram.getMessagesCount() && datagram.getSource() == speaker; i++) {
                    sent.add(new Sent(scheduler.nowNanos(), datagram.build(), datagram.getMessages(i)));
                    datagram.setMessages(i, rewrite.apply(datagram.getMessages(i)));
                }
            }
            copies.apply(link)
                    .forEach(delayNanos ->
                            scheduler.after(delayNanos, () -> wire.send(link, PacketCodec.decode(changed.build()))));
        });
        controller = new LabController(lab, settings.timers(), events::add);
        settle();
    }

    static long ms(double millis) {
        return Math.round(millis * 1e6);
    }

    int node(String name) {
        return names.node(name);
    }

    int link(String id) {
        return names.link(id);
    }

    void request(String id, String source, String target, int rate, Protection protection) {
        controller.connect(new ConnectionOrder(id, new ServiceSpec(node(source), node(target), rate, protection)));
    }

    void request(String id, String source, String target, int rate, Scheme protection) {
        request(id, source, target, rate, Protection.of(protection));
    }

    void connect(String id, String source, String target, int rate, Protection protection) {
        request(id, source, target, rate, protection);
        settle();
    }

    boolean isProtected(String id) {
        return Audit.protectedConnections(lab.snapshot()).contains(id);
    }

    void request(String id, String source, String target, int rate) {
        request(id, source, target, rate, Scheme.RESTORE);
    }

    void connect(String id, String source, String target, int rate) {
        request(id, source, target, rate);
        settle();
    }

    /** At once, even during a setup. */
    void disconnect(String id) {
        lab.disconnect(history(id).order());
    }

    void cut(String link) {
        setLight(link(link), false);
    }

    void repair(String link) {
        setLight(link(link), true);
    }

    void setLight(int link, boolean lit) {
        lab.setFault(Fault.ofLink(topology, link), !lit);
    }

    private ControlFault.Crash death(String speaker) {
        return new ControlFault.Crash(
                speaker, speaker.equals("PCE") ? topology.nodes().size() : node(speaker));
    }

    void crash(String speaker) {
        lab.setFault(death(speaker), true);
    }

    void restart(String speaker) {
        lab.setFault(death(speaker), false);
    }

    void run(double millis) {
        controller.runUntil(lab.nowNanos() + ms(millis));
    }

    NetworkSnapshot settle() {
        NetworkSnapshot snapshot = controller.settle();
        assertThat(snapshot.quiet()).as("quiet").isTrue();
        return snapshot;
    }

    void assertSound() {
        assertThat(controller.audit(settle())).isEmpty();
    }

    void assertEmpty() {
        assertSound();
        assertThat(owners()).isEmpty();
    }

    /** The owner of each cross-connect and fabric entry, as {@code id@node}. */
    List<String> owners() {
        return lab.snapshot().speakers().stream()
                .flatMap(speaker -> Stream.concat(
                                speaker.switchState().crossConnects().stream().map(entry -> entry.owner()),
                                speaker.switchState().fabric().stream().map(entry -> entry.owner()))
                        .map(owner -> owner.id() + "@"
                                + topology.nodes().get(speaker.node()).id()))
                .toList();
    }

    /** Takes outgoing wavelengths behind the agent's back, so that no database knows of it yet. */
    void squat(String node, String link, int... wavelengths) {
        OpticalSwitch hardware = hardware(node);
        for (int wavelength : wavelengths) {
            hardware.crossConnect(new CrossConnect(
                    squatter(link(link) * 100L + wavelength),
                    new Transceiver(hardware.nextTransmitter()),
                    hardware.equipment().port(link(link)).channel(wavelength),
                    Mode.THROUGH));
        }
    }

    static LspKey squatter(long instance) {
        return new LspKey(Layer.LIGHTPATH, "squatter", 0, instance);
    }

    OpticalSwitch hardware(String node) {
        return lab.element(node(node)).hardware();
    }

    ConnectionHistory history(String id) {
        return controller.tracker().connection(id);
    }

    ConnectionStatus status(String id) {
        return history(id).status();
    }

    /** As {@code AB|BCD}, for two lightpaths. */
    String route(String id) {
        return new DisplayNames(topology).route(history(id).route()).replaceAll("[ >]", "");
    }

    List<Integer> wavelengths(String id) {
        return history(id).route().hops().stream().map(Hop::wavelength).toList();
    }

    List<Outage> outages() {
        return controller.tracker().outages();
    }

    List<Event> events(Event.Kind kind) {
        return events.stream().filter(event -> event.kind() == kind).toList();
    }

    List<Signal> sent(Signal.KindCase kind) {
        return sent.stream()
                .map(Sent::signal)
                .filter(signal -> signal.getKindCase() == kind)
                .toList();
    }

    /** What one speaker's database says of another, or null. */
    LsaBody advertised(int speaker, LsaKey key) {
        return lab.element(speaker).snapshot().database().stream()
                .filter(lsa -> lsa.key().equals(key) && lsa.body() != null)
                .map(Lsa::body)
                .findFirst()
                .orElse(null);
    }
}
