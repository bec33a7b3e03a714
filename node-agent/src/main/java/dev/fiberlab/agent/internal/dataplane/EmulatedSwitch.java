package dev.fiberlab.agent.internal.dataplane;

import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.switching.CrossConnect;
import dev.fiberlab.agent.internal.model.switching.FabricEntry;
import dev.fiberlab.agent.internal.model.switching.LightAlarm;
import dev.fiberlab.agent.internal.model.switching.Mode;
import dev.fiberlab.agent.internal.model.switching.SwitchState;
import dev.fiberlab.agent.internal.model.switching.Terminal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    private final RecoveryStore store = new RecoveryStore();
    private final LongSupplier clock;
    private final long switchNanos;
    private final Map<LspKey, CrossConnect> crossConnects = new LinkedHashMap<>();
    private final Map<LspKey, FabricEntry> fabric = new LinkedHashMap<>();
    private final ResourceUsage usage;
    private final Map<Integer, Light> lights = new TreeMap<>();
    private final Selectors selectors = new Selectors(this::turn, store::touch);
    private SelectorListener listener = (owner, settledAtNanos) -> {};

    private Watcher watcher = new Watcher() {};

    public EmulatedSwitch(Equipment equipment, LongSupplier clock, long switchNanos) {
        this.equipment = equipment;
        this.clock = clock;
        this.switchNanos = switchNanos;
        usage = new ResourceUsage(equipment);
    }

    public void watch(Watcher newWatcher) {
        watcher = newWatcher;
    }

    @Override
    public RecoveryStore recoveryStore() {
        return store;
    }

    public Light light(int link) {
        return lights.getOrDefault(link, Light.FULL);
    }

    /** Returns the alarms that leave the node in place of the light that was lost. */
    public List<LightAlarm> setLight(int link, Light light) {
        long lost = light.lostSince(light(link));
        lights.put(link, light);
        return relay(crossConnects.values().stream()
                .map(CrossConnect::input)
                .filter(Terminal::isChannel)
                .map(Terminal::channel)
                .filter(channel -> channel.link() == link && channel.isOn(lost))
                .map(channel -> new LightAlarm(channel, null))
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
        return usage.outputs(link).freeBelow(port.sends() ? port.labels() : 0);
    }

    @Override
    public BitSet freeInputs(int link) {
        return usage.inputs(link).freeBelow(equipment.port(link).labels());
    }

    @Override
    public int freeTransmitters() {
        return equipment.transceivers() - usage.transmitters.busyCount();
    }

    @Override
    public int freeReceivers() {
        return equipment.transceivers() - usage.receivers.busyCount();
    }

    @Override
    public int nextTransmitter() {
        return usage.transmitters.firstFree();
    }

    @Override
    public int nextReceiver() {
        return usage.receivers.firstFree();
    }

    @Override
    public int room(int transmitter) {
        return equipment.capacity() - usage.load(transmitter);
    }

    @Override
    public long crossConnect(CrossConnect entry) {
        release(entry.owner());
        CrossConnect made = entry.settledAt(settledAtNanos(entry.mode()));
        crossConnects.put(made.owner(), made);
        count(made, 1);
        if (made.output().isTransceiver() && made.mode() != Mode.RESERVED) {
            selectors.add(made.owner(), made.mode());
        }
        return made.settledAtNanos();
    }

    @Override
    public long groom(FabricEntry entry) {
        release(entry.owner());
        FabricEntry made = entry.settledAt(settledAtNanos(entry.mode()));
        fabric.put(made.owner(), made);
        count(made, 1);
        if (!made.hasTransmitter() && made.mode() != Mode.RESERVED) {
            selectors.add(made.owner(), made.mode());
        }
        return made.settledAtNanos();
    }

    private long settledAtNanos(Mode mode) {
        return clock.getAsLong() + (mode == Mode.RESERVED ? 0 : switchNanos);
    }

    @Override
    public boolean select(LspKey owner) {
        if (!selectors.select(owner)) {
            return false;
        }
        store.touch(owner);
        listener.turning(owner, clock.getAsLong());
        return true;
    }

    @Override
    public void open(LspKey owner) {
        store.touch(owner);
        crossConnects.computeIfPresent(owner, (key, entry) -> entry.withMode(Mode.THROUGH));
    }

    private void turn(LspKey owner) {
        store.touch(owner);
        long settledAtNanos = settledAtNanos(Mode.THROUGH);
        crossConnects.computeIfPresent(owner, (key, entry) -> entry.settledAt(settledAtNanos));
        fabric.computeIfPresent(owner, (key, entry) -> entry.settledAt(settledAtNanos));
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
        store.erase(owner);
    }

    private void count(FabricEntry entry, int change) {
        watcher.changed(entry, change > 0);
        usage.count(entry, change);
    }

    private void count(CrossConnect entry, int change) {
        watcher.changed(entry, change > 0);
        usage.count(entry, change);
    }

    public void trackChanges() {
        store.trackChanges();
    }

    public boolean hasChanged() {
        return store.hasChanged();
    }

    /** Everything, or what has changed since the last save. */
    public SwitchMemory save(boolean all) {
        Stream<LspKey> owners = all
                ? Stream.concat(crossConnects.keySet().stream(), fabric.keySet().stream())
                : store.changedOwners().stream();
        return store.save(all, owners.map(this::save).toList(), lights);
    }

    private SwitchMemory.Instance save(LspKey owner) {
        return new SwitchMemory.Instance(
                owner, crossConnects.get(owner), fabric.get(owner), store.path(owner), selectors.save(owner));
    }

    /** Takes saves in their order, and the time of the last. Their times are on another clock, and have all passed. */
    public void load(List<SwitchMemory> saves, long savedAtNanos) {
        Map<LspKey, Long> settledAtNanos = new LinkedHashMap<>();
        for (SwitchMemory memory : saves) {
            store.load(memory);
            lights.putAll(memory.lights());
            for (SwitchMemory.Instance instance : memory.instances()) {
                load(instance);
                settledAtNanos.put(instance.owner(), instance.settledAtNanos());
            }
        }
        // No event has told yet of a selector that was still turning.
        settledAtNanos.forEach((owner, atNanos) -> {
            if (atNanos > savedAtNanos && isSelected(owner)) {
                listener.turning(owner, clock.getAsLong());
            }
        });
    }

    private void load(SwitchMemory.Instance saved) {
        removeEntries(saved.owner());
        if (saved.crossConnect() != null) {
            crossConnects.put(saved.owner(), saved.crossConnect().settledAt(0));
            count(saved.crossConnect(), 1);
        }
        if (saved.fabric() != null) {
            fabric.put(saved.owner(), saved.fabric().settledAt(0));
            count(saved.fabric(), 1);
        }
        if (saved.note() != null) {
            store.write(saved.note());
        }
        selectors.load(saved.owner(), saved.selector());
    }

    @Override
    public SwitchState read() {
        List<Integer> darkLinks = new ArrayList<>();
        Map<Integer, Long> darkFibers = new HashMap<>();
        lights.forEach((link, light) -> {
            if (!light.lit()) {
                darkLinks.add(link);
            } else if (light.darkFibers() != 0) {
                darkFibers.put(link, light.darkFibers());
            }
        });
        return new SwitchState(
                crossConnects.values().stream()
                        .map(entry -> entry.withMode(selectors.mode(entry.owner(), entry.mode())))
                        .toList(),
                fabric.values().stream()
                        .map(entry -> entry.withMode(selectors.mode(entry.owner(), entry.mode())))
                        .toList(),
                darkLinks,
                darkFibers);
    }
}
