package dev.fiberlab.orchestrator.internal.lab.audit;

import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import dev.fiberlab.proto.internal.FloodingProto.LsaBody;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What one advertisement should say. */
final class ExpectedAdvertisement {
    final LsaSubject subject;
    private final @Nullable LsaBody expected;
    // Nearly all speakers hold the same body, so the last verdict is kept.
    private @Nullable LsaBody judged;
    private String verdict = "";

    /** Without a body, the advertisement only has to exist. */
    ExpectedAdvertisement(LsaSubject subject, @Nullable LsaBody expected) {
        this.subject = subject;
        this.expected = expected;
    }

    /** How a body differs from the expected one, or nothing if it does not. */
    String difference(LsaBody held) {
        if (expected != null && !held.equals(judged)) {
            judged = held;
            verdict = held.getSubjectCase() == expected.getSubjectCase()
                    ? compare(content(held), content(expected))
                    : "has a body of the wrong kind";
        }
        return verdict;
    }

    /** The inner message, with its SRLGs as a sorted set. */
    private static Message content(LsaBody body) {
        return switch (body.getSubjectCase()) {
            case LINK ->
                body.getLink().toBuilder()
                        .clearSrlgs()
                        .addAllSrlgs(new TreeSet<>(body.getLink().getSrlgsList()))
                        .build();
            case LIGHTPATH ->
                body.getLightpath().toBuilder()
                        .clearSrlgs()
                        .addAllSrlgs(new TreeSet<>(body.getLightpath().getSrlgsList()))
                        .build();
            default -> body.getNode();
        };
    }

    private static String compare(Message held, Message expected) {
        StringJoiner differences = new StringJoiner(", ", "has ", "").setEmptyValue("");
        for (FieldDescriptor field : expected.getDescriptorForType().getFields()) {
            Object value = held.getField(field);
            Object truth = expected.getField(field);
            if (!value.equals(truth)) {
                // Routes, bitmaps and node numbers would mean nothing to a user.
                boolean readable = !(value instanceof Message
                        || value instanceof ByteString
                        || field.getName().equals("neighbor"));
                differences.add(
                        readable
                                ? field.getName() + " " + value + " instead of " + truth
                                : "the wrong " + field.getName());
            }
        }
        return differences.toString();
    }
}
