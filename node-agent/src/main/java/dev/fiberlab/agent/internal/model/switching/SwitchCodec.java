package dev.fiberlab.agent.internal.model.switching;

import static dev.fiberlab.agent.internal.model.MalformedMessageException.require;
import static dev.fiberlab.agent.internal.model.RouteCodec.each;

import dev.fiberlab.agent.internal.model.GroupCodec;
import dev.fiberlab.agent.internal.model.MalformedMessageException;
import dev.fiberlab.agent.internal.model.RouteCodec;
import dev.fiberlab.proto.internal.SwitchProto;

/** The wire form of what a switch holds and signals. Whether its numbers name anything is left to the audit. */
public final class SwitchCodec {
    private SwitchCodec() {}

    public static SwitchProto.Mode encode(Mode mode) {
        return SwitchProto.Mode.valueOf(mode.name());
    }

    public static Mode decode(SwitchProto.Mode mode) {
        require(mode != SwitchProto.Mode.UNRECOGNIZED, "mode");
        return Mode.valueOf(mode.name());
    }

    private static SwitchProto.Channel encodeChannel(Channel channel) {
        return SwitchProto.Channel.newBuilder()
                .setLink(channel.link())
                .setFiber(channel.fiber())
                .setWavelength(channel.wavelength())
                .build();
    }

    private static Channel decode(SwitchProto.Channel channel) {
        return new Channel(channel.getLink(), channel.getFiber(), channel.getWavelength());
    }

    private static SwitchProto.Terminal.Builder encode(Terminal terminal) {
        var wire = SwitchProto.Terminal.newBuilder();
        return terminal instanceof Channel channel
                ? wire.setChannel(encodeChannel(channel))
                : wire.setTransceiver(terminal.transceiver());
    }

    private static Terminal decode(SwitchProto.Terminal terminal) {
        return switch (terminal.getKindCase()) {
            case CHANNEL -> decode(terminal.getChannel());
            case TRANSCEIVER -> new Transceiver(terminal.getTransceiver());
            case KIND_NOT_SET -> throw new MalformedMessageException("terminal");
        };
    }

    public static SwitchProto.CrossConnect encode(CrossConnect entry) {
        return SwitchProto.CrossConnect.newBuilder()
                .setOwner(RouteCodec.encode(entry.owner()))
                .setInput(encode(entry.input()))
                .setOutput(encode(entry.output()))
                .setMode(encode(entry.mode()))
                .setTree(entry.tree())
                .addAllStreams(each(entry.streams(), GroupCodec::encode))
                .setSettledAtNanos(entry.settledAtNanos())
                .build();
    }

    public static CrossConnect decode(SwitchProto.CrossConnect entry) {
        return new CrossConnect(
                RouteCodec.decode(entry.getOwner()),
                decode(entry.getInput()),
                decode(entry.getOutput()),
                decode(entry.getMode()),
                entry.getTree(),
                each(entry.getStreamsList(), GroupCodec::decode),
                entry.getSettledAtNanos());
    }

    public static SwitchProto.FabricEntry encode(FabricEntry entry) {
        var wire = SwitchProto.FabricEntry.newBuilder()
                .setOwner(RouteCodec.encode(entry.owner()))
                .setRate(entry.rate())
                .setMode(encode(entry.mode()))
                .addAllStreams(each(entry.streams(), GroupCodec::encode))
                .setSettledAtNanos(entry.settledAtNanos());
        if (entry.hasReceiver()) {
            wire.setReceiver(entry.receiver());
        }
        if (entry.hasTransmitter()) {
            wire.setTransmitter(entry.transmitter());
        }
        return wire.build();
    }

    public static FabricEntry decode(SwitchProto.FabricEntry entry) {
        return new FabricEntry(
                RouteCodec.decode(entry.getOwner()),
                entry.getRate(),
                entry.hasReceiver() ? entry.getReceiver() : FabricEntry.CLIENT,
                entry.hasTransmitter() ? entry.getTransmitter() : FabricEntry.CLIENT,
                decode(entry.getMode()),
                each(entry.getStreamsList(), GroupCodec::decode),
                entry.getSettledAtNanos());
    }

    public static SwitchProto.SwitchState encode(SwitchState state) {
        return SwitchProto.SwitchState.newBuilder()
                .addAllCrossConnects(each(state.crossConnects(), SwitchCodec::encode))
                .addAllFabric(each(state.fabric(), SwitchCodec::encode))
                .addAllDarkLinks(state.darkLinks())
                .putAllDarkFibers(state.darkFibers())
                .build();
    }

    public static SwitchState decode(SwitchProto.SwitchState state) {
        return new SwitchState(
                each(state.getCrossConnectsList(), SwitchCodec::decode),
                each(state.getFabricList(), SwitchCodec::decode),
                state.getDarkLinksList(),
                state.getDarkFibersMap());
    }

    public static SwitchProto.LightAlarm encode(LightAlarm alarm) {
        var wire = SwitchProto.LightAlarm.newBuilder().setChannel(encodeChannel(alarm.channel()));
        return (alarm.connection() == null ? wire : wire.setConnection(RouteCodec.encode(alarm.connection()))).build();
    }

    public static LightAlarm decode(SwitchProto.LightAlarm alarm) {
        return new LightAlarm(
                decode(alarm.getChannel()), alarm.hasConnection() ? RouteCodec.decode(alarm.getConnection()) : null);
    }
}
