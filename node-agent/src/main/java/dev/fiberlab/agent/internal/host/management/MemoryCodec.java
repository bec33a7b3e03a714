package dev.fiberlab.agent.internal.host.management;

import static dev.fiberlab.agent.internal.model.RouteCodec.each;

import dev.fiberlab.agent.internal.dataplane.Light;
import dev.fiberlab.agent.internal.dataplane.SwitchMemory;
import dev.fiberlab.agent.internal.host.element.ElementMemory;
import dev.fiberlab.agent.internal.model.RouteCodec;
import dev.fiberlab.agent.internal.model.switching.SwitchCodec;
import dev.fiberlab.proto.internal.NotesProto;
import dev.fiberlab.proto.internal.RouteProto;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The stored form of what outlives a speaker. Journals hold it, so its field numbers stay. */
public final class MemoryCodec {
    private MemoryCodec() {}

    /** Writes one record so that {@link #read} finds its end. */
    public static void write(JournalRecord record, OutputStream out) throws IOException {
        encode(record.memory())
                .addAllEvents(each(record.events(), EventCodec::encode))
                .setEventCount(record.eventCount())
                .setCommandsDone(record.commandsDone())
                .setAttached(record.attached())
                .build()
                .writeDelimitedTo(out);
    }

    public static JournalRecord read(InputStream in) throws IOException {
        NotesProto.ElementMemory record = NotesProto.ElementMemory.parseDelimitedFrom(in);
        return new JournalRecord(
                decode(record),
                each(record.getEventsList(), EventCodec::decode),
                record.getEventCount(),
                record.getCommandsDone(),
                record.getAttached());
    }

    static NotesProto.ElementMemory.Builder encode(ElementMemory memory) {
        SwitchMemory hardware = memory.hardware();
        var wire = NotesProto.ElementMemory.newBuilder()
                .setEpoch(memory.epoch())
                .setAtNanos(memory.atNanos())
                .addAllAlarms(encodeLights(memory.alarms()))
                .addAllAwaitingRelease(memory.awaitingRelease())
                .addAllInstances(each(hardware.instances(), MemoryCodec::encode))
                .addAllTunnels(each(hardware.tunnels(), NoteCodec::encode))
                .putAllNeighbors(hardware.neighbors())
                .addAllLights(encodeLights(hardware.lights()));
        hardware.endedTunnels()
                .forEach(name -> wire.addEndedTunnelsBuilder()
                        .setLayer(name.isLightpath() ? RouteProto.Layer.LIGHTPATH : RouteProto.Layer.CONNECTION)
                        .setId(name.id()));
        return wire;
    }

    static ElementMemory decode(NotesProto.ElementMemory memory) {
        var hardware = new SwitchMemory(
                each(memory.getInstancesList(), MemoryCodec::decode),
                each(memory.getTunnelsList(), NoteCodec::decode),
                each(
                        memory.getEndedTunnelsList(),
                        name -> new SwitchMemory.TunnelName(
                                name.getLayer() == RouteProto.Layer.LIGHTPATH, name.getId())),
                memory.getNeighborsMap(),
                decodeLights(memory.getLightsList()));
        return new ElementMemory(
                memory.getEpoch(),
                memory.getAtNanos(),
                decodeLights(memory.getAlarmsList()),
                memory.getAwaitingReleaseList(),
                hardware);
    }

    private static NotesProto.ElementMemory.Instance encode(SwitchMemory.Instance instance) {
        var wire = NotesProto.ElementMemory.Instance.newBuilder().setOwner(RouteCodec.encode(instance.owner()));
        if (instance.crossConnect() != null) {
            wire.setCrossConnect(SwitchCodec.encode(instance.crossConnect()));
        }
        if (instance.fabric() != null) {
            wire.setFabric(SwitchCodec.encode(instance.fabric()));
        }
        if (instance.note() != null) {
            wire.setNote(NoteCodec.encode(instance.note()));
        }
        instance.selector()
                .forEach(input -> wire.addInputsBuilder()
                        .setOwner(RouteCodec.encode(input.owner()))
                        .setMode(SwitchCodec.encode(input.mode()))
                        .setSelected(input.selected())
                        .setLost(input.lost()));
        return wire.build();
    }

    private static SwitchMemory.Instance decode(NotesProto.ElementMemory.Instance instance) {
        return new SwitchMemory.Instance(
                RouteCodec.decode(instance.getOwner()),
                instance.hasCrossConnect() ? SwitchCodec.decode(instance.getCrossConnect()) : null,
                instance.hasFabric() ? SwitchCodec.decode(instance.getFabric()) : null,
                instance.hasNote() ? NoteCodec.decode(instance.getNote()) : null,
                each(
                        instance.getInputsList(),
                        input -> new SwitchMemory.SelectorInput(
                                RouteCodec.decode(input.getOwner()),
                                SwitchCodec.decode(input.getMode()),
                                input.getSelected(),
                                input.getLost())));
    }

    static List<NotesProto.PortLight> encodeLights(Map<Integer, Light> byLink) {
        List<NotesProto.PortLight> ports = new ArrayList<>();
        byLink.forEach((link, light) -> ports.add(NotesProto.PortLight.newBuilder()
                .setLink(link)
                .setLit(light.lit())
                .setDarkFibers(light.darkFibers())
                .build()));
        return ports;
    }

    /** Keeps their order. */
    static Map<Integer, Light> decodeLights(List<NotesProto.PortLight> ports) {
        Map<Integer, Light> byLink = new LinkedHashMap<>();
        ports.forEach(port -> byLink.put(port.getLink(), new Light(port.getLit(), port.getDarkFibers())));
        return byLink;
    }
}
