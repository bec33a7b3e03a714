package dev.fiberlab.agent.internal.dataplane;

import dev.fiberlab.agent.internal.model.switching.Channel;
import dev.fiberlab.agent.internal.model.switching.CrossConnect;
import dev.fiberlab.agent.internal.model.switching.FabricEntry;
import dev.fiberlab.agent.internal.model.switching.LightAlarm;
import dev.fiberlab.agent.internal.model.switching.Mode;
import dev.fiberlab.agent.internal.model.switching.Terminal;
import dev.fiberlab.agent.internal.model.switching.Transceiver;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Passes a loss of signal downstream with the data, through cross-connects and the fabric, to the selectors. */
final class AlarmRelay {
    private final Map<Terminal, List<CrossConnect>> byInput;
    private final Map<Integer, List<FabricEntry>> byReceiver;
    private final Selectors selectors;
    private final List<LightAlarm> onward = new ArrayList<>();

    AlarmRelay(Collection<CrossConnect> crossConnects, Collection<FabricEntry> fabric, Selectors selectors) {
        byInput = crossConnects.stream()
                .filter(entry -> entry.mode() != Mode.RESERVED)
                .collect(Collectors.groupingBy(CrossConnect::input));
        byReceiver = fabric.stream()
                .filter(entry -> entry.hasReceiver() && entry.mode() != Mode.RESERVED)
                .collect(Collectors.groupingBy(FabricEntry::receiver));
        this.selectors = selectors;
    }

    /** Returns the alarms that leave the node. */
    List<LightAlarm> relay(List<LightAlarm> arriving) {
        // The branches of a tree have an entry each on the channels that they share.
        arriving.stream().distinct().forEach(alarm -> follow(alarm.channel(), alarm));
        return onward;
    }

    private void follow(Terminal input, LightAlarm alarm) {
        for (CrossConnect crossConnect : byInput.getOrDefault(input, List.of())) {
            Terminal output = crossConnect.output();
            if (output instanceof Channel channel) {
                onward.add(new LightAlarm(channel, alarm.connection()));
            } else if (alarm.connection() != null
                    ? selectors.isSelected(crossConnect.owner())
                    : selectors.lose(crossConnect.owner())) {
                enterFabric(output.transceiver(), alarm);
            }
        }
    }

    private void enterFabric(int receiver, LightAlarm alarm) {
        for (FabricEntry entry : byReceiver.getOrDefault(receiver, List.of())) {
            if (alarm.connection() != null && !alarm.connection().equals(entry.owner())) {
                continue;
            }
            if (entry.hasTransmitter()) {
                follow(new Transceiver(entry.transmitter()), new LightAlarm(alarm.channel(), entry.owner()));
            } else {
                selectors.lose(entry.owner());
            }
        }
    }
}
