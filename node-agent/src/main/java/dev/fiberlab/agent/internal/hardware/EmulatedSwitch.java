package dev.fiberlab.agent.internal.hardware;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.proto.internal.Channel;
import dev.fiberlab.proto.internal.CrossConnect;
import dev.fiberlab.proto.internal.FabricEntry;
import dev.fiberlab.proto.internal.LspKey;
import dev.fiberlab.proto.internal.SwitchState;
import dev.fiberlab.proto.internal.Terminal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongSupplier;

/** A switch in memory, whose cross-connects take a fixed time to settle and none to remove. */
public final class EmulatedSwitch implements OpticalSwitch {
    private final Equipment equipment;
    private final LongSupplier clock;
    private final long switchNanos;
    private final Map<LspKey, CrossConnect> crossConnects = new LinkedHashMap<>();
    private final Map<LspKey, FabricEntry> fabric = new LinkedHashMap<>();
    private final Map<Integer, BitSet> freeOutputs = new HashMap<>();
    private final Map<Integer, BitSet> freeInputs = new HashMap<>();
    private final BitSet busyTransmitters = new BitSet();
    private final BitSet busyReceivers = new BitSet();
    private final Map<Integer, Integer> transmitterLoads = new HashMap<>();
    private final Set<Integer> darkLinks = new TreeSet<>();

    public EmulatedSwitch(Equipment equipment, LongSupplier clock, long switchNanos) {
        this.equipment = equipment;
        this.clock = clock;
        this.switchNanos = switchNanos;
        for (Port port : equipment.ports()) {
            freeOutputs.put(port.link(), firstBits(port.sends() ? port.labels() : 0));
            freeInputs.put(port.link(), firstBits(port.labels()));
        }
    }

    private static BitSet firstBits(int count) {
        var bits = new BitSet(count);
        bits.set(0, count);
        return bits;
    }

    /** Returns whether anything changed. */
    public boolean setLight(int link, boolean lit) {
        return lit ? darkLinks.remove(link) : darkLinks.add(link);
    }

    @Override
    public Equipment equipment() {
        return equipment;
    }

    @Override
    public BitSet freeOutputs(int link) {
        return (BitSet) requireNonNull(freeOutputs.get(link)).clone();
    }

    @Override
    public BitSet freeInputs(int link) {
        return (BitSet) requireNonNull(freeInputs.get(link)).clone();
    }

    @Override
    public int freeTransmitters() {
        return equipment.transceivers() - busyTransmitters.cardinality();
    }

    @Override
    public int freeReceivers() {
        return equipment.transceivers() - busyReceivers.cardinality();
    }

    @Override
    public int nextTransmitter() {
        return busyTransmitters.nextClearBit(0);
    }

    @Override
    public int nextReceiver() {
        return busyReceivers.nextClearBit(0);
    }

    @Override
    public int unreserved(int transmitter) {
        return equipment.capacity() - transmitterLoads.getOrDefault(transmitter, 0);
    }

    @Override
    public long crossConnect(LspKey owner, Terminal input, Terminal output) {
        release(owner);
        CrossConnect made = CrossConnect.newBuilder()
                .setOwner(owner)
                .setInput(input)
                .setOutput(output)
                .setSettledAtNanos(clock.getAsLong() + switchNanos)
                .build();
        crossConnects.put(owner, made);
        mark(made, true);
        return made.getSettledAtNanos();
    }

    @Override
    public long groom(FabricEntry.Builder entry) {
        release(entry.getOwner());
        FabricEntry made =
                entry.setSettledAtNanos(clock.getAsLong() + switchNanos).build();
        fabric.put(made.getOwner(), made);
        addLoad(made, made.getRate());
        return made.getSettledAtNanos();
    }

    @Override
    public void release(LspKey owner) {
        CrossConnect crossConnect = crossConnects.remove(owner);
        if (crossConnect != null) {
            mark(crossConnect, false);
        }
        FabricEntry entry = fabric.remove(owner);
        if (entry != null) {
            addLoad(entry, -entry.getRate());
        }
    }

    private void addLoad(FabricEntry entry, int units) {
        if (entry.hasTransmitter()) {
            transmitterLoads.merge(entry.getTransmitter(), units, Integer::sum);
        }
    }

    private void mark(CrossConnect crossConnect, boolean busy) {
        mark(crossConnect.getInput(), freeInputs, busyTransmitters, busy);
        mark(crossConnect.getOutput(), freeOutputs, busyReceivers, busy);
    }

    private void mark(Terminal terminal, Map<Integer, BitSet> freeChannels, BitSet busyTransceivers, boolean busy) {
        if (terminal.hasChannel()) {
            Channel channel = terminal.getChannel();
            int label = equipment.port(channel.getLink()).label(channel.getFiber(), channel.getWavelength());
            requireNonNull(freeChannels.get(channel.getLink())).set(label, !busy);
        } else {
            busyTransceivers.set(terminal.getTransceiver(), busy);
        }
    }

    @Override
    public SwitchState read() {
        return SwitchState.newBuilder()
                .addAllCrossConnects(crossConnects.values())
                .addAllFabric(fabric.values())
                .addAllDarkLinks(darkLinks)
                .build();
    }
}
