package dev.fiberlab.agent.internal.protocol.headend;

import dev.fiberlab.proto.internal.ManagementProto.ConnectionStatus;
import dev.fiberlab.proto.internal.ManagementProto.LightpathStatus;
import dev.fiberlab.proto.internal.ManagementProto.SpeakerSnapshot;
import dev.fiberlab.proto.internal.NotesProto.ServiceNote;
import dev.fiberlab.proto.internal.RouteProto.Role;

/** A head end's services, as it notes them in its switch and as it describes them. */
public final class ServiceNotes {
    private ServiceNotes() {}

    static ServiceNote of(Service service) {
        ServiceNote.Builder note =
                ServiceNote.newBuilder().setOrder(service.order).addAllHome(service.spare.home);
        if (service.carrier != null) {
            note.setCarrier(service.carrier);
        }
        if (service.hit != null) {
            note.setHit(service.hit);
        }
        if (service.phase == Service.Phase.UP) {
            note.setWorking(service.lsp).addAllRoute(service.route);
        }
        SecondaryLsp spare = service.spare;
        if (spare.phase == SecondaryLsp.Phase.READY || spare.phase == SecondaryLsp.Phase.SELECTING) {
            note.setSpare(spare.lsp).setSpareRole(spare.role).addAllSpareRoute(spare.route);
        }
        return note.build();
    }

    public static void describe(ServiceNote note, SpeakerSnapshot.Builder snapshot) {
        boolean hasBackup = note.hasSpare() && note.getSpareRole() != Role.HOMEWARD;
        if (note.hasCarrier()) {
            LightpathStatus.Builder status = snapshot.addLightpathsBuilder()
                    .setCarrier(note.getCarrier())
                    .setSurvival(Service.survival(note.getOrder()))
                    .setWorking(note.getWorking());
            if (hasBackup) {
                status.setBackup(note.getSpare());
            }
        } else {
            ConnectionStatus.Builder status = snapshot.addConnectionsBuilder()
                    .setOrder(note.getOrder())
                    .setUp(note.hasWorking())
                    .setLsp(note.getWorking());
            if (hasBackup) {
                status.setBackup(note.getSpare());
            }
        }
    }
}
