package dev.fiberlab.orchestrator.internal.lab.runtime;

import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** Changes one field, at any depth, of a message. */
final class Garbler {
    private Garbler() {}

    static Message garble(Message message, RandomGenerator random) {
        List<FieldDescriptor> set = List.copyOf(message.getAllFields().keySet());
        List<FieldDescriptor> fields = set.isEmpty() || random.nextInt(6) == 0
                ? message.getDescriptorForType().getFields()
                : set;
        FieldDescriptor field = fields.get(random.nextInt(fields.size()));
        Message.Builder builder = message.toBuilder();
        if (random.nextInt(10) == 0) {
            return builder.clearField(field).build();
        }
        if (!field.isRepeated()) {
            return builder.setField(field, garble(field, message.getField(field), random))
                    .build();
        }
        List<Object> values = new ArrayList<>((List<?>) message.getField(field));
        if (!values.isEmpty()) {
            int index = random.nextInt(values.size());
            switch (random.nextInt(8)) {
                case 0 -> values.remove(index);
                case 1 -> values.add(values.get(index));
                default -> values.set(index, garble(field, values.get(index), random));
            }
        }
        return builder.setField(field, values).build();
    }

    private static Object garble(FieldDescriptor field, Object value, RandomGenerator random) {
        return switch (field.getJavaType()) {
            case MESSAGE -> garble((Message) value, random);
            case INT ->
                oneOf(random, 0, -1, Integer.MIN_VALUE, Integer.MAX_VALUE, 70, 2000, (int) value + 1, (int) value - 1);
            case LONG -> oneOf(random, 0L, -1L, Long.MAX_VALUE, (long) value + 1, (long) value - 1);
            case DOUBLE, FLOAT -> oneOf(random, Double.NaN, -1.0, Double.POSITIVE_INFINITY, 0.0);
            case BOOLEAN -> !(boolean) value;
            case STRING -> oneOf(random, "", "lp1", "c1", "?");
            case BYTE_STRING ->
                oneOf(
                        random,
                        ByteString.EMPTY,
                        ByteString.copyFromUtf8("~".repeat(300)),
                        ByteString.copyFromUtf8("\3"));
            case ENUM -> field.getEnumType().findValueByNumberCreatingIfUnknown(random.nextInt(6));
        };
    }

    private static Object oneOf(RandomGenerator random, Object... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
