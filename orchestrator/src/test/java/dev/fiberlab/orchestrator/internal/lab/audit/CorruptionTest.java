package dev.fiberlab.orchestrator.internal.lab.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import dev.fiberlab.agent.internal.host.management.SnapshotCodec;
import dev.fiberlab.agent.internal.model.MalformedMessageException;
import dev.fiberlab.proto.internal.ManagementProto.SpeakerSnapshot;
import dev.fiberlab.proto.internal.RouteProto.ProtectionScheme;
import dev.fiberlab.proto.internal.SwitchProto.SwitchState;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CorruptionTest {
    private static final int[] NUMBERS = {0, 1, 2, 3, 4, 5, 6, -1, Integer.MAX_VALUE, Integer.MIN_VALUE};

    @Property(seed = "5", tries = 300)
    void survivesAnyCorruptionAndStaysConsistent(@ForAll long seed) {
        var random = new Random(seed);
        var network = new SampleNetwork();
        for (int i = random.nextInt(30); i >= 0; i--) {
            int node = random.nextInt(SampleNetwork.PCE);
            corruptSpeaker(network.speakers.get(node), random);
        }
        NetworkSnapshot snapshot = network.snapshot(true);
        assertThat(Audit.check(snapshot))
                .as("a quiet audit only adds")
                .containsAll(Audit.check(network.snapshot(false)));
        checkState(snapshot);
    }

    @Property(seed = "6", tries = 300)
    void survivesAnyCorruptionOfBackups(@ForAll long seed, @ForAll boolean shared, @ForAll boolean lightpathLevel) {
        var random = new Random(seed);
        var network =
                new ProtectedNetwork(shared ? ProtectionScheme.SHARED : ProtectionScheme.DEDICATED, lightpathLevel);
        for (int i = random.nextInt(30); i >= 0; i--) {
            int node = random.nextInt(ProtectedNetwork.TOPOLOGY.nodes().size());
            corruptSpeaker(network.speakers.get(node), random);
        }
        NetworkSnapshot snapshot = network.snapshot(true);

        assertThat(Audit.check(snapshot)).containsAll(Audit.check(network.snapshot(false)));
        assertThat(CapacityUse.of(snapshot).values()).allMatch(taken -> taken.working() >= 0 && taken.backup() >= 0);
        assertThat(Audit.protectedConnections(snapshot)).isSubsetOf("x", "y", "");
        checkState(snapshot);
    }

    private static void checkState(NetworkSnapshot snapshot) {
        ObjectNode state = StateDocument.of(snapshot, List.of());
        List<String> lightpaths = state.get("lightpaths").findValuesAsText("id");
        assertThat(lightpaths).doesNotHaveDuplicates();
        state.findValues("working")
                .forEach(chain -> chain.forEach(id -> assertThat(lightpaths).contains(id.asText())));
    }

    /** Tries until it has made a change that the codec lets through, since no other reaches the audit. */
    private static void corruptSpeaker(SpeakerSnapshot.Builder speaker, Random random) {
        while (true) {
            SpeakerSnapshot.Builder draft = speaker.build().toBuilder();
            corrupt(random.nextBoolean() ? draft.getSwitchStateBuilder() : draft, random);
            try {
                SnapshotCodec.decode(draft.build());
                speaker.clear().mergeFrom(draft.build());
                return;
            } catch (MalformedMessageException e) {
                // Another change, then.
            }
        }
    }

    /** Changes, drops or copies one field, at any depth. */
    private static void corrupt(Message.Builder message, Random random) {
        List<FieldDescriptor> fields = message.getDescriptorForType().getFields();
        FieldDescriptor field = fields.get(random.nextInt(fields.size()));
        int number = NUMBERS[random.nextInt(NUMBERS.length)];
        boolean nested = field.getJavaType() == FieldDescriptor.JavaType.MESSAGE;
        if (field.isMapField()) {
            ((SwitchState.Builder) message).putDarkFibers(number, random.nextLong());
        } else if (nested && field.isRepeated() && message.getRepeatedFieldCount(field) > 0) {
            int index = random.nextInt(message.getRepeatedFieldCount(field));
            if (random.nextInt(3) == 0) {
                message.addRepeatedField(field, message.getRepeatedField(field, index));
            }
            corrupt(message.getRepeatedFieldBuilder(field, index), random);
        } else if (nested && !field.isRepeated() && random.nextInt(10) > 0) {
            corrupt(message.getFieldBuilder(field), random);
        } else if (field.getJavaType() == FieldDescriptor.JavaType.INT) {
            message.setField(field, field.isRepeated() ? List.of(number) : number);
        } else if (field.getJavaType() == FieldDescriptor.JavaType.ENUM) {
            message.setField(field, field.getEnumType().findValueByNumberCreatingIfUnknown(number));
        } else {
            message.clearField(field);
        }
    }
}
