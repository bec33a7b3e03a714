package dev.fiberlab.agent.internal.protocol.validation;

import static dev.fiberlab.agent.internal.protocol.validation.FieldRanges.isBelow;
import static dev.fiberlab.agent.internal.protocol.validation.FieldRanges.isChainFrom;
import static dev.fiberlab.agent.internal.protocol.validation.FieldRanges.isKey;
import static dev.fiberlab.agent.internal.protocol.validation.FieldRanges.isSpeaker;
import static dev.fiberlab.agent.internal.protocol.validation.FieldRanges.isSurvival;
import static dev.fiberlab.agent.internal.protocol.validation.FieldRanges.isWalk;

import dev.fiberlab.agent.internal.dataplane.Port;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.proto.internal.ChannelProto.Signal;
import dev.fiberlab.proto.internal.PcepProto.PathReply;
import dev.fiberlab.proto.internal.PcepProto.PathRequest;
import dev.fiberlab.proto.internal.PcepProto.StateReport;
import dev.fiberlab.proto.internal.RouteProto.ErrorSpec;
import dev.fiberlab.proto.internal.RouteProto.GroupLeg;
import dev.fiberlab.proto.internal.RouteProto.Layer;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.RouteProto.Role;
import dev.fiberlab.proto.internal.RouteProto.RouteHop;
import dev.fiberlab.proto.internal.RouteProto.Segment;
import dev.fiberlab.proto.internal.SignalingProto.ConnectionPath;
import dev.fiberlab.proto.internal.SignalingProto.LightpathPath;
import dev.fiberlab.proto.internal.SignalingProto.LightpathResv;
import dev.fiberlab.proto.internal.SignalingProto.Purpose;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Tells whether a message is well-formed, and fits the speaker that it has come to (RFC 2205 appendix B). */
public final class SignalValidator {
    private final int self;
    private final Map<Integer, Port> ports;

    public SignalValidator(int self, List<Port> ports) {
        this.self = self;
        this.ports = ports.stream().collect(Collectors.toMap(Port::link, port -> port));
    }

    public boolean passes(int sender, Signal signal) {
        return switch (signal.getKindCase()) {
            case LIGHTPATH_PATH -> passes(sender, signal.getLightpathPath());
            case LIGHTPATH_RESV -> passes(sender, signal.getLightpathResv());
            case CONNECTION_PATH -> passes(sender, signal.getConnectionPath());
            case CONNECTION_RESV ->
                isKey(signal.getConnectionResv().getLsp(), Layer.CONNECTION)
                        && isChainFrom(sender, signal.getConnectionResv().getRecordedRouteList());
            case PATH_ERR ->
                isKey(signal.getPathErr().getLsp())
                        && passes(signal.getPathErr().getError());
            case PATH_TEAR -> isKey(signal.getPathTear().getLsp());
            case ACTIVATE -> isKey(signal.getActivate().getLsp());
            case SELECT -> isKey(signal.getSelect().getLsp());
            case TEAR_CONFIRM ->
                isKey(signal.getTearConfirm().getLsp(), Layer.CONNECTION)
                        && isChainFrom(self, signal.getTearConfirm().getOnwardList());
            case NOTIFICATION ->
                passes(signal.getNotification().getError())
                        && areKeys(signal.getNotification().getLspsList());
            case REFRESH -> areKeys(signal.getRefresh().getLspsList());
            case REFRESH_NACK -> areKeys(signal.getRefreshNack().getLspsList());
            case RESYNC ->
                areKeys(signal.getResync().getLeavingList())
                        && areKeys(signal.getResync().getArrivingList());
            case STATE_LIST -> areKeys(signal.getStateList().getLspsList());
            case PATH_REQUEST -> passes(sender, signal.getPathRequest());
            case PATH_REPLY -> passes(signal.getPathReply());
            case STATE_REPORT -> passes(sender, signal.getStateReport());
            case KIND_NOT_SET -> false;
        };
    }

    private static boolean areKeys(List<LspKey> keys) {
        return keys.stream().allMatch(FieldRanges::isKey);
    }

    private static boolean passes(ErrorSpec error) {
        return error.getCode() != ErrorSpec.Code.UNRECOGNIZED
                && isSpeaker(error.getNode())
                && FieldRanges.isLink(error.getLink());
    }

    private static boolean passes(Purpose purpose) {
        return purpose.getRole() != Role.UNRECOGNIZED
                && isSurvival(purpose.getSurvival())
                && purpose.getProtectsList().stream().allMatch(FieldRanges::isHop);
    }

    private boolean passes(int sender, LightpathPath path) {
        List<RouteHop> route = path.getExplicitRouteList();
        if (!isKey(path.getLsp(), path.getPurpose().getTree().isEmpty() ? Layer.LIGHTPATH : Layer.BRANCH)
                || (path.hasCarrier()
                        && (!isKey(path.getCarrier(), Layer.LIGHTPATH)
                                || path.getCarrier().getHead() != path.getLsp().getHead()))
                || !passes(path.getPurpose())
                || !isWalk(route)
                || !isBelow(path.getPosition(), route.size())
                || route.get(0).getFrom() != path.getLsp().getHead()) {
            return false;
        }
        RouteHop arriving = route.get(path.getPosition());
        Port port = ports.get(arriving.getLink());
        return arriving.getFrom() == sender
                && arriving.getTo() == self
                && port != null
                && isBelow(path.getSuggestedLabel(), port.labels())
                && PacketValidator.hasOnlyBitsBelow(path.getLabelSet(), port.labels())
                && canLeave(route.subList(path.getPosition() + 1, route.size()));
    }

    /** Whether this node has the channel of the first hop, if there is one. */
    private boolean canLeave(List<RouteHop> hops) {
        if (hops.isEmpty()) {
            return true;
        }
        RouteHop hop = hops.get(0);
        Port port = ports.get(hop.getLink());
        return port != null && hop.getFiber() < port.fibers() && hop.getWavelength() < port.wavelengths();
    }

    private boolean canStart(List<Segment> chain) {
        return chain.isEmpty()
                || (canLeave(chain.get(0).getHopsList())
                        && canLeave(chain.get(0).getBackupList()));
    }

    private static boolean passes(int sender, LightpathResv resv) {
        return isKey(resv.getLsp())
                && resv.getLsp().getLayer() != Layer.CONNECTION
                && isBelow(resv.getLabel(), Link.MAX_FIBERS * Link.MAX_WAVELENGTHS)
                && isWalk(resv.getRecordedRouteList())
                && (resv.getRecordedRouteCount() == 0
                        || resv.getRecordedRoute(0).getFrom() == sender);
    }

    private boolean passes(int sender, ConnectionPath path) {
        List<Segment> route = path.getExplicitRouteList();
        return isKey(path.getLsp(), Layer.CONNECTION)
                && isKey(path.getCarrier(), Layer.LIGHTPATH)
                && path.getCarrier().getHead() == sender
                && path.getRate() > 0
                && passes(path.getPurpose())
                && isChainFrom(path.getLsp().getHead(), route)
                && isBelow(path.getPosition(), route.size())
                && Segments.head(route.get(path.getPosition())) == sender
                && Segments.tail(route.get(path.getPosition())) == self
                && canStart(route.subList(path.getPosition() + 1, route.size()));
    }

    private static boolean passes(int sender, PathRequest request) {
        boolean isSpare = request.getNeed() == PathRequest.Need.BACKUP || request.getNeed() == PathRequest.Need.HOME;
        return isKey(request.getLsp())
                && request.getLsp().getHead() == sender
                && isSpeaker(request.getTarget())
                && request.getTarget() != sender
                && (request.getLsp().getLayer() == Layer.BRANCH)
                        == (request.getLeg().getShape() == GroupLeg.Shape.BRANCH
                                && !request.getLeg().getTree().isEmpty()
                                && !isSpare)
                && request.getLeg().getLeavesList().stream().allMatch(FieldRanges::isSpeaker)
                && request.getRate() > 0
                && request.getNeed() != PathRequest.Need.UNRECOGNIZED
                && isSurvival(request.getSurvival())
                && request.getExclusionsList().stream().allMatch(SignalValidator::passes)
                && isSpare == (request.getWorkingCount() > 0)
                && isChainFrom(sender, request.getWorkingList())
                && request.getHomeList().stream().allMatch(FieldRanges::isHop);
    }

    private boolean passes(PathReply reply) {
        return isKey(reply.getLsp())
                && isChainFrom(self, reply.getRouteList())
                && isChainFrom(self, reply.getBackupList())
                && canStart(reply.getRouteList())
                && canStart(reply.getBackupList());
    }

    private static boolean passes(int sender, StateReport report) {
        return isKey(report.getLsp())
                && report.getLsp().getHead() == sender
                && report.getRate() > 0
                && isSurvival(report.getSurvival())
                && isChainFrom(sender, report.getRouteList())
                && isChainFrom(sender, report.getBackupList());
    }
}
