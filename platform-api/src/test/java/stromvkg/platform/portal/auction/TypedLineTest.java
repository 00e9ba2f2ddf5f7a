package stromvkg.platform.portal.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stromvkg.formats.json.Json;
import stromvkg.platform.portal.visit.Formats;
import stromvkg.platform.portal.visit.Language;
import stromvkg.rules.common.Refusal;
import tools.jackson.databind.node.ObjectNode;

class TypedLineTest {
    private static ObjectNode table(String text) {
        ObjectNode table = Json.MAPPER.createObjectNode();
        TypedLine.take(Json.MAPPER.createObjectNode().put("rows", text), "rows", 2, 2, new Formats(Language.GERMAN))
                .forEach(line -> line.enter(table, String.valueOf(line.whole(0))));
        return table;
    }

    @ParameterizedTest
    @ValueSource(strings = {"2; 0,2\n4; 1.000,5", "2\t0,2\t\r\n\t\r\n4\t1000,5\r\n", "\n 2 ;0.2;;\n;;\n4,0;1 000,5"})
    void typedAndPastedLinesReadAlike(String text) {
        assertThat(table(text)).hasToString("{\"2\":0.2,\"4\":1000.5}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "4 0,3|needs 2 values",
                "4; 0,3; 1|needs 2 values",
                "4; viel|is not a number",
                "4,5; 0,3|is not a whole number",
                "2; 0,3|given twice"
            })
    void aFaultNamesItsLine(String line, String cause) {
        assertThatThrownBy(() -> table("2; 0,2\n\n" + line))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("Line 3", cause);
    }

    @Test
    void anIdWithASemicolonSurvivesBeingWrittenAndRead() {
        List<String> cells = List.of("Block 1; Nord", "10");
        ObjectNode values = Json.MAPPER.createObjectNode().put("rows", TypedLine.write(cells));
        assertThat(TypedLine.take(values, "rows", 2, 2, new Formats(Language.ENGLISH)))
                .extracting(TypedLine::cells)
                .containsExactly(cells);
    }
}
