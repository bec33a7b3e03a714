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
                .setOrdersDone(record.commandsDone())
                .setAttended(record.attached())
                .build()
                .writeDelimitedTo(out);
    }

    public static JournalRecord read(InputStream in) throws IOException {
        NotesProto.SiteMemory record = NotesProto.SiteMemory.parseDelimitedFrom(in);
        return new JournalRecord(
                decode(record),
                each(record.getEventsList(), EventCodec::decode),
                record.getEventCount(),
                record.getOrdersDone(),
                record.getAttended());
    }

    public static NotesProto.SiteMemory.Builder encode(ElementMemory memory) {
        SwitchMemory hardware = memory.hardware();
        var wire = NotesProto.SiteMemory.newBuilder()
                .setEpoch(memory.epoch())
                .setAtNanos(memory.atNanos())
                .addAllAlarms(encodeLights(memory.alarms()))
                .addAllAwaitingRelease(memory.awaitingRelease())
                .addAllSlots(each(hardware.instances(), MemoryCodec::encode))
                .addAllServices(each(hardware.tunnels(), NoteCodec::encode))
                .putAllNeighbors(hardware.neighbors())
                .addAllLights(encodeLights(hardware.lights()));
        hardware.endedTunnels()
                .forEach(name -> wire.addEndedServicesBuilder()
                        .setLayer(name.isLightpath() ? RouteProto.Layer.LIGHTPATH : RouteProto.Layer.CONNECTION)
                        .setId(name.id()));
        return wire;
    }

    public static ElementMemory decode(NotesProto.SiteMemory memory) {
        var hardware = new SwitchMemory(
                each(memory.getSlotsList(), MemoryCodec::decode),
                each(memory.getServicesList(), NoteCodec::decode),
                each(
                        memory.getEndedServicesList(),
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

    private static NotesProto.SiteMemory.Slot encode(SwitchMemory.Instance instance) {
        var wire = NotesProto.SiteMemory.Slot.newBuilder().setOwner(RouteCodec.encode(instance.owner()));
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

    private static SwitchMemory.Instance decode(NotesProto.SiteMemory.Slot instance) {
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
