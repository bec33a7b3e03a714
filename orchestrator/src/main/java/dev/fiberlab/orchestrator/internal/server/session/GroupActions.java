package dev.fiberlab.orchestrator.internal.server.session;

import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.orchestrator.internal.lab.measurement.ConnectionHistory;
import dev.fiberlab.orchestrator.internal.lab.measurement.GroupHistory;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import dev.fiberlab.proto.internal.v1.ConnectGroupRequest;
import dev.fiberlab.proto.internal.v1.DisconnectRequest;
import dev.fiberlab.proto.internal.v1.GroupInfo;
import java.util.List;

/** The calls that set a group up, and tear it down. */
public final class GroupActions {
    private final LabSession session;

    public GroupActions(LabSession session) {
        this.session = session;
    }

    /** A blocked group is answered for once the legs that had come up are gone. */
    public PendingAnswer<GroupInfo> connect(ConnectGroupRequest request) {
        List<ConnectionOrder> legs = session.orders.group(
                request.getId(),
                request.getMembersList(),
                Actions.rate(request.getNamedRate(), request.hasRate() ? request.getRate() : 1),
                request.getArchitecture());
        legs.forEach(session.controller::connect);
        GroupHistory group = session.tracker().group(legs.get(0).group().id());
        return session.until(
                () -> group.status() == ConnectionStatus.UP || isOver(group),
                Actions.UNDISTURBED_NANOS,
                () -> session.messages.group(group));
    }

    public PendingAnswer<GroupInfo> disconnect(DisconnectRequest request) {
        GroupHistory group = session.tracker().group(session.orders.disconnectGroup(request.getId()));
        session.controller.disconnect(group.order().id());
        return session.until(() -> isOver(group), Actions.UNDISTURBED_NANOS, () -> session.messages.group(group));
    }

    private static boolean isOver(GroupHistory group) {
        return group.legs().stream().allMatch(ConnectionHistory::hasEnded);
    }
}
