package dev.fiberlab.agent.internal.protocol.pcep;

import dev.fiberlab.agent.internal.dataplane.Port;
import dev.fiberlab.agent.internal.protocol.controlnet.Router;
import dev.fiberlab.agent.internal.protocol.controlnet.Speaker;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.ospfte.LsaKey;
import dev.fiberlab.path.internal.core.search.Engine;
import dev.fiberlab.proto.internal.ChannelProto.Signal;
import dev.fiberlab.proto.internal.FloodingProto.LsaBody;
import dev.fiberlab.proto.internal.FloodingProto.PceAdvertisement;
import dev.fiberlab.proto.internal.ManagementProto.SpeakerSnapshot;
import java.util.List;
import java.util.function.IntPredicate;

/** The path computation element: a speaker with no fibers, which learns from flooding and from head ends' reports. */
public final class Pce implements Speaker {
    private final Environment environment;
    private final Port attachment;
    private final Router router;
    private final PathService paths;

    public Pce(Environment environment, int attachmentLink, Engine engine) {
        this.environment = environment;
        attachment = Port.controlOnly(attachmentLink);

        router = new Router(environment, List.of(attachment), this::adjacencyChanged, this::handle);
        paths = new PathService(environment, router, engine, "");
    }

    @Override
    public void start() {
        router.flooding()
                .originate(
                        LsaKey.node(environment.node()),
                        LsaBody.newBuilder()
                                .setPce(PceAdvertisement.newBuilder().setEpoch(environment.epoch()))
                                .build());
        router.start();
    }

    private void adjacencyChanged(int link) {
        router.flooding()
                .originate(
                        LsaKey.link(environment.node(), link),
                        LsaBody.newBuilder()
                                .setLink(router.describe(attachment))
                                .build());
    }

    private void handle(int sender, Signal signal) {
        switch (signal.getKindCase()) {
            case PATH_REQUEST ->
                router.delivery().send(sender, Signal.newBuilder().setPathReply(paths.answer(signal.getPathRequest())));
            case STATE_REPORT -> paths.take(signal.getStateReport());
            case STATE_LIST -> paths.keepOnly(sender, signal.getStateList().getLspsList());
            default -> {}
        }
    }

    @Override
    public Router router() {
        return router;
    }

    @Override
    public boolean isQuiet(IntPredicate silenced) {
        return router.isQuiet(silenced);
    }

    @Override
    public SpeakerSnapshot snapshot() {
        return router.snapshot().addAllCounted(paths.countedConnections()).build();
    }
}
