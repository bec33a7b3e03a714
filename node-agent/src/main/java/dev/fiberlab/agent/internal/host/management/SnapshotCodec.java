package dev.fiberlab.agent.internal.host.management;

import static dev.fiberlab.agent.internal.model.RouteCodec.each;

import dev.fiberlab.agent.internal.model.LsaCodec;
import dev.fiberlab.agent.internal.model.RouteCodec;
import dev.fiberlab.agent.internal.model.management.ConnectionSnapshot;
import dev.fiberlab.agent.internal.model.management.LightpathSnapshot;
import dev.fiberlab.agent.internal.model.management.SpeakerSnapshot;
import dev.fiberlab.agent.internal.model.switching.SwitchCodec;
import dev.fiberlab.proto.internal.ManagementProto;

/** The wire form of what a speaker holds. */
public final class SnapshotCodec {
    private SnapshotCodec() {}

    public static ManagementProto.SpeakerSnapshot encode(SpeakerSnapshot speaker) {
        return ManagementProto.SpeakerSnapshot.newBuilder()
                .setNode(speaker.node())
                .setEpoch(speaker.epoch())
                .setDead(speaker.dead())
                .setSwitchState(SwitchCodec.encode(speaker.switchState()))
                .addAllConnections(each(speaker.connections(), SnapshotCodec::encode))
                .addAllLightpaths(each(speaker.lightpaths(), SnapshotCodec::encode))
                .addAllPinned(speaker.pinned())
                .addAllCounted(speaker.counted())
                .addAllDatabase(each(speaker.database(), LsaCodec::encode))
                .setDatabaseChangedAtNanos(speaker.databaseChangedAtNanos())
                .build();
    }

    public static SpeakerSnapshot decode(ManagementProto.SpeakerSnapshot speaker) {
        return new SpeakerSnapshot(
                speaker.getNode(),
                speaker.getEpoch(),
                speaker.getDead(),
                SwitchCodec.decode(speaker.getSwitchState()),
                each(speaker.getConnectionsList(), SnapshotCodec::decode),
                each(speaker.getLightpathsList(), SnapshotCodec::decode),
                speaker.getPinnedList(),
                speaker.getCountedList(),
                each(speaker.getDatabaseList(), LsaCodec::decode),
                speaker.getDatabaseChangedAtNanos());
    }

    private static ManagementProto.ConnectionSnapshot encode(ConnectionSnapshot connection) {
        var wire = ManagementProto.ConnectionSnapshot.newBuilder().setOrder(OrderCodec.encode(connection.order()));
        if (connection.isUp()) {
            wire.setUp(true).setLsp(RouteCodec.encode(connection.working()));
        }
        return (connection.hasBackup() ? wire.setBackup(RouteCodec.encode(connection.backup())) : wire).build();
    }

    private static ConnectionSnapshot decode(ManagementProto.ConnectionSnapshot connection) {
        return new ConnectionSnapshot(
                OrderCodec.decode(connection.getOrder()),
                connection.getUp() ? RouteCodec.decode(connection.getLsp()) : null,
                connection.hasBackup() ? RouteCodec.decode(connection.getBackup()) : null);
    }

    private static ManagementProto.LightpathSnapshot encode(LightpathSnapshot lightpath) {
        var wire = ManagementProto.LightpathSnapshot.newBuilder()
                .setFaLsp(RouteCodec.encode(lightpath.faLsp()))
                .setProtection(RouteCodec.encode(lightpath.protection()));
        if (lightpath.isUp()) {
            wire.setWorking(RouteCodec.encode(lightpath.working()));
        }
        return (lightpath.hasBackup() ? wire.setBackup(RouteCodec.encode(lightpath.backup())) : wire).build();
    }

    private static LightpathSnapshot decode(ManagementProto.LightpathSnapshot lightpath) {
        return new LightpathSnapshot(
                RouteCodec.decode(lightpath.getFaLsp()),
                RouteCodec.decode(lightpath.getProtection()),
                lightpath.hasWorking() ? RouteCodec.decode(lightpath.getWorking()) : null,
                lightpath.hasBackup() ? RouteCodec.decode(lightpath.getBackup()) : null);
    }
}
