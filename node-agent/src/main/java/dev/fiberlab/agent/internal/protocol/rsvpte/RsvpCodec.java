package dev.fiberlab.agent.internal.protocol.rsvpte;

import static dev.fiberlab.agent.internal.model.FieldRanges.isBelow;
import static dev.fiberlab.agent.internal.model.MalformedMessageException.require;
import static dev.fiberlab.agent.internal.model.RouteCodec.each;

import dev.fiberlab.agent.internal.model.Layer;
import dev.fiberlab.agent.internal.model.LsaCodec;
import dev.fiberlab.agent.internal.model.LspAttributes;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.MalformedMessageException;
import dev.fiberlab.agent.internal.model.RouteCodec;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.Activate;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.ConnectionPath;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.ConnectionResv;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.LightpathPath;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.LightpathResv;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.Notify;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.PathErr;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.PathTear;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.Refresh;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.RefreshNack;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.Resync;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.Select;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.TearConfirm;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.proto.internal.ChannelProto;
import dev.fiberlab.proto.internal.RouteProto;
import dev.fiberlab.proto.internal.SignalingProto;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The wire form of RSVP-TE's messages. */
public final class RsvpCodec {
    private static final int MAX_LABELS = Link.MAX_FIBERS * Link.MAX_WAVELENGTHS;

    private RsvpCodec() {}

    public static ChannelProto.Signal encode(RsvpMessage message) {
        var wire = ChannelProto.Signal.newBuilder();
        if (message instanceof LightpathPath path) {
            var out = wire.getLightpathPathBuilder()
                    .setLsp(RouteCodec.encode(path.lsp()))
                    .addAllExplicitRoute(each(path.route(), RouteCodec::encode))
                    .setPosition(path.position())
                    .setLabelSet(LsaCodec.encodeLabels(path.labelSet()))
                    .setSuggestedLabel(path.suggestedLabel())
                    .setAttributes(RouteCodec.encode(path.attributes()))
                    .setJoins(path.joins());
            if (path.faLsp() != null) {
                out.setFaLsp(RouteCodec.encode(path.faLsp()));
            }
        } else if (message instanceof LightpathResv resv) {
            wire.getLightpathResvBuilder()
                    .setLsp(RouteCodec.encode(resv.lsp()))
                    .setLabel(resv.label())
                    .addAllRecordedRoute(each(resv.recordedRoute(), RouteCodec::encode))
                    .setSwitchingNanos(resv.switchingNanos())
                    .addAllSrlgs(resv.srlgs())
                    .setActivated(resv.activated());
        } else if (message instanceof ConnectionPath path) {
            wire.getConnectionPathBuilder()
                    .setLsp(RouteCodec.encode(path.lsp()))
                    .setRate(path.rate())
                    .addAllExplicitRoute(RouteCodec.encode(path.route()))
                    .setPosition(path.position())
                    .setFaLsp(RouteCodec.encode(path.faLsp()))
                    .setAttributes(RouteCodec.encode(path.attributes()));
        } else if (message instanceof ConnectionResv resv) {
            wire.getConnectionResvBuilder()
                    .setLsp(RouteCodec.encode(resv.lsp()))
                    .addAllRecordedRoute(RouteCodec.encode(resv.recordedRoute()))
                    .setSwitchingNanos(resv.switchingNanos())
                    .setActivated(resv.activated());
        } else if (message instanceof Activate activate) {
            wire.getActivateBuilder().setLsp(RouteCodec.encode(activate.lsp()));
        } else if (message instanceof Select select) {
            wire.getSelectBuilder().setLsp(RouteCodec.encode(select.lsp()));
        } else if (message instanceof PathErr error) {
            wire.getPathErrBuilder().setLsp(RouteCodec.encode(error.lsp())).setError(RouteCodec.encode(error.error()));
        } else if (message instanceof PathTear tear) {
            wire.getPathTearBuilder().setLsp(RouteCodec.encode(tear.lsp()));
        } else if (message instanceof TearConfirm confirm) {
            var out = wire.getTearConfirmBuilder()
                    .setLsp(RouteCodec.encode(confirm.lsp()))
                    .addAllOnward(RouteCodec.encode(confirm.onward()));
            if (confirm.awaited() != null) {
                out.setAwaited(RouteCodec.encode(confirm.awaited()));
            }
        } else if (message instanceof Notify notify) {
            wire.getNotificationBuilder()
                    .setError(RouteCodec.encode(notify.error()))
                    .addAllLsps(each(notify.lsps(), RouteCodec::encode));
        } else if (message instanceof Refresh refresh) {
            wire.getRefreshBuilder().addAllLsps(each(refresh.lsps(), RouteCodec::encode));
        } else if (message instanceof RefreshNack nack) {
            wire.getRefreshNackBuilder().addAllLsps(each(nack.lsps(), RouteCodec::encode));
        } else if (message instanceof Resync resync) {
            wire.getResyncBuilder()
                    .addAllLeaving(each(resync.leaving(), RouteCodec::encode))
                    .addAllArriving(each(resync.arriving(), RouteCodec::encode));
        } else {
            throw new IllegalArgumentException("no wire form for " + message.type());
        }
        return wire.build();
    }

    /** Null if the signal is another protocol's. Throws {@link MalformedMessageException} if it is not well-formed. */
    public static @Nullable RsvpMessage decode(ChannelProto.Signal wire) {
        return switch (wire.getKindCase()) {
            case LIGHTPATH_PATH -> decode(wire.getLightpathPath());
            case LIGHTPATH_RESV -> decode(wire.getLightpathResv());
            case CONNECTION_PATH -> decode(wire.getConnectionPath());
            case CONNECTION_RESV -> decode(wire.getConnectionResv());
            case ACTIVATE -> new Activate(RouteCodec.decode(wire.getActivate().getLsp()));
            case SELECT -> new Select(RouteCodec.decode(wire.getSelect().getLsp()));
            case PATH_ERR ->
                new PathErr(
                        RouteCodec.decode(wire.getPathErr().getLsp()),
                        RouteCodec.decode(wire.getPathErr().getError()));
            case PATH_TEAR -> new PathTear(RouteCodec.decode(wire.getPathTear().getLsp()));
            case TEAR_CONFIRM -> decode(wire.getTearConfirm());
            case NOTIFICATION ->
                new Notify(
                        RouteCodec.decode(wire.getNotification().getError()),
                        keys(wire.getNotification().getLspsList()));
            case REFRESH -> new Refresh(keys(wire.getRefresh().getLspsList()));
            case REFRESH_NACK -> new RefreshNack(keys(wire.getRefreshNack().getLspsList()));
            case RESYNC ->
                new Resync(
                        keys(wire.getResync().getLeavingList()),
                        keys(wire.getResync().getArrivingList()));
            default -> null;
        };
    }

    private static LightpathPath decode(SignalingProto.LightpathPath path) {
        LspAttributes attributes = RouteCodec.decode(path.getAttributes());
        LspKey lsp = key(path.getLsp(), attributes.tree().isEmpty() ? Layer.LIGHTPATH : Layer.BRANCH);
        LspKey faLsp = path.hasFaLsp() ? key(path.getFaLsp(), Layer.LIGHTPATH) : null;
        List<Hop> route = RouteCodec.decodeWalk(path.getExplicitRouteList());
        require(
                isBelow(path.getPosition(), route.size())
                        && route.get(0).from() == lsp.head()
                        && (faLsp == null || faLsp.head() == lsp.head()),
                "Path");
        return new LightpathPath(
                lsp,
                route,
                path.getPosition(),
                LsaCodec.decodeLabels(path.getLabelSet(), MAX_LABELS),
                path.getSuggestedLabel(),
                attributes,
                faLsp,
                path.getJoins());
    }

    private static LightpathResv decode(SignalingProto.LightpathResv resv) {
        LspKey lsp = RouteCodec.decode(resv.getLsp());
        require(lsp.layer() != Layer.CONNECTION && isBelow(resv.getLabel(), MAX_LABELS), "Resv");
        return new LightpathResv(
                lsp,
                resv.getLabel(),
                RouteCodec.decodeWalk(resv.getRecordedRouteList()),
                resv.getSwitchingNanos(),
                List.copyOf(resv.getSrlgsList()),
                resv.getActivated());
    }

    private static ConnectionPath decode(SignalingProto.ConnectionPath path) {
        LspKey lsp = key(path.getLsp(), Layer.CONNECTION);
        Route route = RouteCodec.decodeRoute(path.getExplicitRouteList());
        require(path.getRate() > 0 && isBelow(path.getPosition(), route.size()) && route.startsAt(lsp.head()), "Path");
        return new ConnectionPath(
                lsp,
                path.getRate(),
                route,
                path.getPosition(),
                key(path.getFaLsp(), Layer.LIGHTPATH),
                RouteCodec.decode(path.getAttributes()));
    }

    private static ConnectionResv decode(SignalingProto.ConnectionResv resv) {
        return new ConnectionResv(
                key(resv.getLsp(), Layer.CONNECTION),
                RouteCodec.decodeRoute(resv.getRecordedRouteList()),
                resv.getSwitchingNanos(),
                resv.getActivated());
    }

    /** A key that no lightpath could have is nothing to wait for. */
    private static TearConfirm decode(SignalingProto.TearConfirm confirm) {
        return new TearConfirm(
                key(confirm.getLsp(), Layer.CONNECTION),
                RouteCodec.decodeRoute(confirm.getOnwardList()),
                RouteCodec.isKey(confirm.getAwaited()) ? RouteCodec.decode(confirm.getAwaited()) : null);
    }

    private static LspKey key(RouteProto.LspKey wire, Layer layer) {
        LspKey key = RouteCodec.decode(wire);
        require(key.layer() == layer, "layer");
        return key;
    }

    private static List<LspKey> keys(List<RouteProto.LspKey> keys) {
        return each(keys, RouteCodec::decode);
    }
}
