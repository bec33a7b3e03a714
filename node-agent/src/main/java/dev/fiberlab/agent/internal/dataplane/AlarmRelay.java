package dev.fiberlab.agent.internal.dataplane;

import dev.fiberlab.proto.internal.SwitchProto.CrossConnect;
import dev.fiberlab.proto.internal.SwitchProto.FabricEntry;
import dev.fiberlab.proto.internal.SwitchProto.LightAlarm;
import dev.fiberlab.proto.internal.SwitchProto.Mode;
import dev.fiberlab.proto.internal.SwitchProto.Terminal;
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
                .filter(entry -> entry.getMode() != Mode.RESERVED)
                .collect(Collectors.groupingBy(CrossConnect::getInput));
        byReceiver = fabric.stream()
                .filter(entry -> entry.hasReceiver() && entry.getMode() != Mode.RESERVED)
                .collect(Collectors.groupingBy(FabricEntry::getReceiver));
        this.selectors = selectors;
    }

    /** Returns the alarms that leave the node. */
    List<LightAlarm> relay(List<LightAlarm> arriving) {
        // The branches of a tree have an entry each on the channels that they share.
        arriving.stream()
                .distinct()
                .forEach(alarm -> follow(
                        Terminal.newBuilder().setChannel(alarm.getChannel()).build(), alarm));
        return onward;
    }

    private void follow(Terminal input, LightAlarm alarm) {
        for (CrossConnect crossConnect : byInput.getOrDefault(input, List.of())) {
            Terminal output = crossConnect.getOutput();
            if (output.hasChannel()) {
                onward.add(alarm.toBuilder().setChannel(output.getChannel()).build());
            } else if (alarm.hasConnection()
                    ? selectors.isSelected(crossConnect.getOwner())
                    : selectors.lose(crossConnect.getOwner())) {
                enterFabric(output.getTransceiver(), alarm);
            }
        }
    }

    private void enterFabric(int receiver, LightAlarm alarm) {
        for (FabricEntry entry : byReceiver.getOrDefault(receiver, List.of())) {
            if (alarm.hasConnection() && !alarm.getConnection().equals(entry.getOwner())) {
                continue;
            }
            if (entry.hasTransmitter()) {
                follow(
                        Terminal.newBuilder()
                                .setTransceiver(entry.getTransmitter())
                                .build(),
                        alarm.toBuilder().setConnection(entry.getOwner()).build());
            } else {
                selectors.lose(entry.getOwner());
            }
        }
    }
}
