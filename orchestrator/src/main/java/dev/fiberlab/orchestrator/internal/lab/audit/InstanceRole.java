package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.agent.internal.model.switching.Mode;
import dev.fiberlab.path.internal.core.model.Scheme;
import java.util.Optional;

/** What an instance is there for, and so the modes that its entries must have. */
enum InstanceRole {
    WORKING(Mode.THROUGH, Mode.THROUGH),
    DEDICATED_BACKUP(Mode.THROUGH, Mode.STANDBY),
    SHARED_BACKUP(Mode.RESERVED, Mode.RESERVED);

    private final Mode onTheWay;
    private final Mode atTail;

    InstanceRole(Mode onTheWay, Mode atTail) {
        this.onTheWay = onTheWay;
        this.atTail = atTail;
    }

    static InstanceRole ofBackup(Scheme scheme) {
        return scheme == Scheme.SHARED ? SHARED_BACKUP : DEDICATED_BACKUP;
    }

    /** What is wrong with one entry. A reservation has nothing to settle. */
    Optional<String> fault(Mode mode, boolean tail, boolean settled) {
        Mode wanted = tail ? atTail : onTheWay;
        if (mode != wanted) {
            return Optional.of("is " + ViolationWording.word(mode) + ", not " + ViolationWording.word(wanted));
        }
        return settled || mode == Mode.RESERVED ? Optional.empty() : Optional.of("has not settled");
    }
}
