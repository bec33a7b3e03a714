package dev.fiberlab.orchestrator.internal.audit;

import dev.fiberlab.orchestrator.internal.audit.Switches.Socket;
import dev.fiberlab.proto.internal.Channel;
import dev.fiberlab.proto.internal.CrossConnect;
import dev.fiberlab.proto.internal.LspKey;
import dev.fiberlab.proto.internal.RouteHop;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows the light of every transmitter from output to input. Cuts and settling times do not stop it here. */
final class Lightpaths {
    private final Switches switches;
    private final Map<Socket, Lightpath> byTransmitter = new LinkedHashMap<>();

    Lightpaths(Switches switches) {
        this.switches = switches;
        switches.sockets.forEach((socket, held) -> {
            if (socket.side() == Side.INPUT && socket.terminal().hasTransceiver() && switches.exists(socket)) {
                byTransmitter.put(socket, follow(socket, held.get(0).item().getOwner()));
            }
        });
    }

    @Nullable
    Lightpath from(Socket transmitter) {
        return byTransmitter.get(transmitter);
    }

    /** Those that reach a receiver. */
    List<Lightpath> complete() {
        return byTransmitter.values().stream().filter(Lightpath::isComplete).toList();
    }

    private Lightpath follow(Socket transmitter, LspKey owner) {
        Set<Held<CrossConnect>> passed = new LinkedHashSet<>();
        List<RouteHop> hops = new ArrayList<>();
        Held<CrossConnect> intrusion = null;
        String deadEnd = null;
        Socket input = transmitter;
        while (true) {
            List<Held<CrossConnect>> entered = switches.on(input);
            if (entered.isEmpty()) {
                deadEnd = "nothing takes " + switches.describe(input);
                break;
            }
            // Where an input is shared the light enters every cross-connect, and its owner's is followed.
            Held<CrossConnect> next = entered.get(0);
            for (Held<CrossConnect> held : entered) {
                if (held.item().getOwner().equals(owner)) {
                    next = held;
                } else if (intrusion == null) {
                    intrusion = held;
                }
            }
            var output = new Socket(next.node(), Side.OUTPUT, next.item().getOutput());
            if (!passed.add(next)) {
                deadEnd = "the light loops through " + switches.describe(input);
                break;
            }
            if (!switches.exists(output)) {
                deadEnd = switches.describe(output) + " does not exist";
                break;
            }
            if (output.terminal().hasTransceiver()) {
                deadEnd = hops.isEmpty() ? switches.describe(transmitter) + " is joined straight to a receiver" : null;
                break;
            }
            RouteHop hop = hop(output.node(), output.terminal().getChannel());
            hops.add(hop);
            input = new Socket(hop.getTo(), Side.INPUT, output.terminal());
        }
        return new Lightpath(owner, transmitter, List.copyOf(passed), hops, deadEnd, intrusion);
    }

    private RouteHop hop(int from, Channel channel) {
        return RouteHop.newBuilder()
                .setLink(channel.getLink())
                .setFrom(from)
                .setTo(switches.across(from, channel.getLink()))
                .setFiber(channel.getFiber())
                .setWavelength(channel.getWavelength())
                .build();
    }
}
