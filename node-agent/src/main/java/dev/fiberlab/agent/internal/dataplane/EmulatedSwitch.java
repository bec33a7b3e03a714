package dev.fiberlab.agent.internal.dataplane;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.proto.internal.NotesProto.SiteMemory;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.SwitchProto.Channel;
import dev.fiberlab.proto.internal.SwitchProto.CrossConnect;
import dev.fiberlab.proto.internal.SwitchProto.FabricEntry;
import dev.fiberlab.proto.internal.SwitchProto.LightAlarm;
import dev.fiberlab.proto.internal.SwitchProto.Mode;
import dev.fiberlab.proto.internal.SwitchProto.SwitchState;
import dev.fiberlab.proto.internal.SwitchProto.Terminal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/** A switch in memory, whose cross-connects and selectors take a fixed time to settle, and none to remove. */
public final class EmulatedSwitch implements OpticalSwitch {
    /** Sees each entry come and go. */
    public interface Watcher {
        default void changed(CrossConnect entry, boolean made) {}

        default void changed(FabricEntry entry, boolean made) {}
    }

    private final Equipment equipment;
    private final RecoveryStore notebook = new RecoveryStore();
    private final LongSupplier clock;
    private final long switchNanos;
    private final Map<LspKey, CrossConnect> crossConnects = new LinkedHashMap<>();
    private final Map<LspKey, FabricEntry> fabric = new LinkedHashMap<>();
    private final Map<Integer, Occupancy> outputs = new HashMap<>();
    private final Map<Integer, Occupancy> inputs = new HashMap<>();
    private final Occupancy transmitters = new Occupancy();
    private final Occupancy receivers = new Occupancy();
    private final Map<Integer, Integer> transmitterLoads = new HashMap<>();
    private final Map<Integer, Light> lights = new TreeMap<>();
    private final Selectors selectors = new Selectors(this::turn, notebook::touch);
    private SelectorListener listener = (owner, settledAtNanos) -> {};

    private Watcher watcher = new Watcher() {};

    public EmulatedSwitch(Equipment equipment, LongSupplier clock, long switchNanos) {
        this.equipment = equipment;
        this.clock = clock;
        this.switchNanos = switchNanos;
        for (Port port : equipment.ports()) {
            outputs.put(port.link(), new Occupancy());
            inputs.put(port.link(), new Occupancy());
        }
    }

    public void watch(Watcher newWatcher) {
        watcher = newWatcher;
    }

    @Override
    public RecoveryStore notebook() {
        return notebook;
    }

    public Light light(int link) {
        return lights.getOrDefault(link, Light.FULL);
    }

    /** Returns the alarms that leave the node in place of the light that was lost. */
    public List<LightAlarm> setLight(int link, Light light) {
        long lost = light.lostSince(light(link));
        lights.put(link, light);
        return relay(crossConnects.values().stream()
                .map(CrossConnect::getInput)
                .filter(Terminal::hasChannel)
                .map(Terminal::getChannel)
                .filter(channel -> channel.getLink() == link && (lost & (1L << channel.getFiber())) != 0)
                .map(channel -> LightAlarm.newBuilder().setChannel(channel).build())
                .toList());
    }

    /** Takes alarms that arrive, and returns those that leave. */
    public List<LightAlarm> relay(List<LightAlarm> alarms) {
        return alarms.isEmpty()
                ? alarms
                : new AlarmRelay(crossConnects.values(), fabric.values(), selectors).relay(alarms);
    }

    @Override
    public Equipment equipment() {
        return equipment;
    }

    @Override
    public BitSet freeOutputs(int link) {
        Port port = equipment.port(link);
        return requireNonNull(outputs.get(link)).freeBelow(port.sends() ? port.labels() : 0);
    }

    @Override
    public BitSet freeInputs(int link) {
        return requireNonNull(inputs.get(link)).freeBelow(equipment.port(link).labels());
    }

    @Override
    public int freeTransmitters() {
        return equipment.transceivers() - transmitters.busyCount();
    }

    @Override
    public int freeReceivers() {
        return equipment.transceivers() - receivers.busyCount();
    }

    @Override
    public int nextTransmitter() {
        return transmitters.firstFree();
    }

    @Override
    public int nextReceiver() {
        return receivers.firstFree();
    }

    @Override
    public int room(int transmitter) {
        return equipment.capacity() - transmitterLoads.getOrDefault(transmitter, 0);
    }

    @Override
    public long crossConnect(CrossConnect.Builder entry) {
        release(entry.getOwner());
        CrossConnect made =
                entry.setSettledAtNanos(settledAtNanos(entry.getMode())).build();
        crossConnects.put(made.getOwner(), made);
        count(made, 1);
        if (made.getOutput().hasTransceiver() && made.getMode() != Mode.RESERVED) {
            selectors.add(made.getOwner(), made.getMode());
        }
        return made.getSettledAtNanos();
    }

    @Override
    public long groom(FabricEntry.Builder entry) {
        release(entry.getOwner());
        FabricEntry made =
                entry.setSettledAtNanos(settledAtNanos(entry.getMode())).build();
        fabric.put(made.getOwner(), made);
        count(made, 1);
        if (!made.hasTransmitter() && made.getMode() != Mode.RESERVED) {
            selectors.add(made.getOwner(), made.getMode());
        }
        return made.getSettledAtNanos();
    }

    private long settledAtNanos(Mode mode) {
        return clock.getAsLong() + (mode == Mode.RESERVED ? 0 : switchNanos);
    }

    @Override
    public boolean select(LspKey owner) {
        if (!selectors.select(owner)) {
            return false;
        }
        notebook.touch(owner);
        listener.turning(owner, clock.getAsLong());
        return true;
    }

    @Override
    public void open(LspKey owner) {
        notebook.touch(owner);
        crossConnects.computeIfPresent(
                owner, (key, entry) -> entry.toBuilder().setMode(Mode.THROUGH).build());
    }

    private void turn(LspKey owner) {
        notebook.touch(owner);
        long settledAtNanos = settledAtNanos(Mode.THROUGH);
        crossConnects.computeIfPresent(
                owner,
                (key, entry) ->
                        entry.toBuilder().setSettledAtNanos(settledAtNanos).build());
        fabric.computeIfPresent(
                owner,
                (key, entry) ->
                        entry.toBuilder().setSettledAtNanos(settledAtNanos).build());
        listener.turning(owner, settledAtNanos);
    }

    @Override
    public boolean isSelected(LspKey owner) {
        return selectors.isSelected(owner);
    }

    @Override
    public void watchSelectors(SelectorListener newListener) {
        listener = newListener;
    }

    @Override
    public void release(LspKey owner) {
        removeEntries(owner);
        selectors.remove(owner);
    }

    private void removeEntries(LspKey owner) {
        CrossConnect crossConnect = crossConnects.remove(owner);
        if (crossConnect != null) {
            count(crossConnect, -1);
        }
        FabricEntry entry = fabric.remove(owner);
        if (entry != null) {
            count(entry, -1);
        }
        notebook.erase(owner);
    }

    private void count(FabricEntry entry, int change) {
        watcher.changed(entry, change > 0);
        if (entry.hasReceiver()) {
            receivers.change(entry.getReceiver(), change);
        }
        if (entry.hasTransmitter()) {
            transmitters.change(entry.getTransmitter(), change);
            transmitterLoads.merge(
                    entry.getTransmitter(),
                    entry.getMode() == Mode.RESERVED ? 0 : change * entry.getRate(),
                    Integer::sum);
        }
    }

    private void count(CrossConnect crossConnect, int change) {
        watcher.changed(crossConnect, change > 0);
        count(crossConnect.getInput(), inputs, transmitters, change);
        count(crossConnect.getOutput(), outputs, receivers, change);
    }

    private void count(Terminal terminal, Map<Integer, Occupancy> channels, Occupancy transceivers, int change) {
        if (terminal.hasChannel()) {
            Channel channel = terminal.getChannel();
            requireNonNull(channels.get(channel.getLink())).change(equipment.label(channel), change);
        } else {
            transceivers.change(terminal.getTransceiver(), change);
        }
    }

    public void trackChanges() {
        notebook.trackChanges();
    }

    public boolean hasChanged() {
        return notebook.hasChanged();
    }

    /** Everything, or what has changed since the last save. */
    public void save(SiteMemory.Builder memory, boolean all) {
        List<LspKey> changed = notebook.save(memory, all);
        lights.forEach((link, light) -> memory.addLights(light.at(link)));
        for (LspKey owner : all
                ? Stream.concat(crossConnects.keySet().stream(), fabric.keySet().stream())
                        .toList()
                : changed) {
            SiteMemory.Slot.Builder slot = memory.addSlotsBuilder().setOwner(owner);
            Optional.ofNullable(crossConnects.get(owner)).ifPresent(slot::setCrossConnect);
            Optional.ofNullable(fabric.get(owner)).ifPresent(slot::setFabric);
            notebook.path(owner).ifPresent(slot::setNote);
            selectors.save(slot);
        }
    }

    /** Takes saves in their order. Their times are on another clock, and all of them have passed. */
    public void load(List<SiteMemory> saves) {
        Map<LspKey, Long> settledAtNanos = new LinkedHashMap<>();
        for (SiteMemory memory : saves) {
            notebook.load(memory);
            memory.getLightsList().forEach(port -> lights.put(port.getLink(), Light.of(port)));
            for (SiteMemory.Slot slot : memory.getSlotsList()) {
                load(slot);
                settledAtNanos.put(
                        slot.getOwner(),
                        Math.max(
                                slot.getCrossConnect().getSettledAtNanos(),
                                slot.getFabric().getSettledAtNanos()));
            }
        }
        // The world has yet to hear of a selector that was still turning.
        long savedAtNanos = saves.get(saves.size() - 1).getAtNanos();
        settledAtNanos.forEach((owner, atNanos) -> {
            if (atNanos > savedAtNanos && isSelected(owner)) {
                listener.turning(owner, clock.getAsLong());
            }
        });
    }

    private void load(SiteMemory.Slot slot) {
        removeEntries(slot.getOwner());
        if (slot.hasCrossConnect()) {
            crossConnects.put(
                    slot.getOwner(),
                    slot.getCrossConnect().toBuilder().clearSettledAtNanos().build());
            count(slot.getCrossConnect(), 1);
        }
        if (slot.hasFabric()) {
            fabric.put(
                    slot.getOwner(),
                    slot.getFabric().toBuilder().clearSettledAtNanos().build());
            count(slot.getFabric(), 1);
        }
        if (slot.hasNote()) {
            notebook.write(slot.getNote());
        }
        selectors.load(slot);
    }

    @Override
    public SwitchState read() {
        SwitchState.Builder state = SwitchState.newBuilder();
        crossConnects.forEach((owner, entry) ->
                state.addCrossConnects(entry.toBuilder().setMode(selectors.mode(owner, entry.getMode()))));
        fabric.forEach(
                (owner, entry) -> state.addFabric(entry.toBuilder().setMode(selectors.mode(owner, entry.getMode()))));
        lights.forEach((link, light) -> {
            if (!light.lit()) {
                state.addDarkLinks(link);
            } else if (light.darkFibers() != 0) {
                state.putDarkFibers(link, light.darkFibers());
            }
        });
        return state.build();
    }
}
