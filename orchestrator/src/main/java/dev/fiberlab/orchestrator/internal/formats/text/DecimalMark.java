package dev.fiberlab.orchestrator.internal.formats.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How a table writes fractions. Only all of its numbers together can tell what {@code 1,250} means. */
public enum DecimalMark {
    POINT,
    COMMA;

    private static final Pattern COMMA_OR_THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
    private static final Pattern POINT_OR_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");
    private static final Pattern WITH_COMMA =
            Pattern.compile("[+-]?(\\d+|[1-9]\\d{0,2}([. ]\\d{3}){1,6}),\\d+([eE][+-]?\\d+)?");
    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}(([ '’]\\d{3}){1,6}(\\.\\d+)?|(,\\d{3}){1,6}\\.\\d+|(,\\d{3}){2,6})");

    /** Spreadsheets that separate with semicolons group thousands with points, so 1.250 beside 412 is in doubt there. */
    public static DecimalMark of(List<String> cells, TextFile file) {
        List<String> others = cells.stream()
                .filter(cell -> !POINT_OR_THOUSANDS.matcher(cell).matches() && isNumber(cell))
                .toList();
        boolean inDoubt = cells.stream().anyMatch(POINT_OR_THOUSANDS.asMatchPredicate())
                && !others.isEmpty()
                && others.stream().noneMatch(cell -> cell.contains("."))
                && HeaderlessTable.separator(file) == ';';
        return inDoubt ? COMMA : of(cells.stream());
    }

    private static DecimalMark of(Stream<String> cells) {
        return cells.anyMatch(cell -> WITH_COMMA.matcher(cell).matches()
                        && !COMMA_OR_THOUSANDS.matcher(cell).matches())
                ? COMMA
                : POINT;
    }

    /** The number as {@link Numbers} reads it. Other text stays as it is. */
    public String plain(String cell) {
        if ((this == POINT ? COMMA_OR_THOUSANDS : POINT_OR_THOUSANDS)
                .matcher(cell)
                .matches()) {
            throw new BadInputException("expected a number such as 1250.5, but found " + Names.quote(cell)
                    + ", which may have decimals or thousands");
        }
        if (WITH_COMMA.matcher(cell).matches()) {
            return cell.replaceAll("[. ]", "").replace(',', '.');
        }
        return GROUPED.matcher(cell).matches() ? cell.replaceAll("[ '’,]", "") : cell;
    }

    /** Whether the cell is a number in any of these spellings. */
    public static boolean isNumber(String cell) {
        return Numbers.isDecimal(cell)
                || WITH_COMMA.matcher(cell).matches()
                || GROUPED.matcher(cell).matches();
    }
}
