package dev.fiberlab.agent.internal.dataplane;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.model.switching.Channel;
import dev.fiberlab.agent.internal.model.switching.CrossConnect;
import dev.fiberlab.agent.internal.model.switching.FabricEntry;
import dev.fiberlab.agent.internal.model.switching.Mode;
import dev.fiberlab.agent.internal.model.switching.Terminal;
import java.util.HashMap;
import java.util.Map;

/** Which channels and transceivers the entries of a switch take, and how much traffic each transmitter carries. */
final class ResourceUsage {
    final Occupancy transmitters = new Occupancy();
    final Occupancy receivers = new Occupancy();

    private final Equipment equipment;
    private final Map<Integer, Occupancy> outputs = new HashMap<>();
    private final Map<Integer, Occupancy> inputs = new HashMap<>();
    private final Map<Integer, Integer> loads = new HashMap<>();

    ResourceUsage(Equipment equipment) {
        this.equipment = equipment;
        for (Port port : equipment.ports()) {
            outputs.put(port.link(), new Occupancy());
            inputs.put(port.link(), new Occupancy());
        }
    }

    /** By label. */
    Occupancy outputs(int link) {
        return requireNonNull(outputs.get(link));
    }

    /** By label. */
    Occupancy inputs(int link) {
        return requireNonNull(inputs.get(link));
    }

    /** In traffic units. Reserved entries take none. */
    int load(int transmitter) {
        return loads.getOrDefault(transmitter, 0);
    }

    /** The change is 1 for an entry that is made, and -1 for one that is removed. */
    void count(FabricEntry entry, int change) {
        if (entry.hasReceiver()) {
            receivers.change(entry.receiver(), change);
        }
        if (entry.hasTransmitter()) {
            transmitters.change(entry.transmitter(), change);
            loads.merge(entry.transmitter(), entry.mode() == Mode.RESERVED ? 0 : change * entry.rate(), Integer::sum);
        }
    }

    void count(CrossConnect entry, int change) {
        count(entry.input(), inputs, transmitters, change);
        count(entry.output(), outputs, receivers, change);
    }

    private void count(Terminal terminal, Map<Integer, Occupancy> channels, Occupancy transceivers, int change) {
        if (terminal instanceof Channel channel) {
            requireNonNull(channels.get(channel.link())).change(equipment.label(channel), change);
        } else {
            transceivers.change(terminal.transceiver(), change);
        }
    }
}
