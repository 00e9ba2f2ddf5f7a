package stromvkg.platform.portal.visit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

class TextsTest {
    @Test
    void aHintStaysInItsArea() throws IOException {
        Texts texts = new Texts();

        assertThat(texts.find("access", List.of("zone.hint"))).isPresent();
        assertThat(texts.find("settlement", List.of("zone.hint"))).isEmpty();
    }

    @Test
    void anAreasShortKeyDoesNotHideTheFramesText() throws IOException {
        assertThat(new Texts()
                        .find("start", List.of("frame.clock", "clock"))
                        .orElseThrow()
                        .german())
                .isEqualTo("Uhr vorstellen");
    }

    /** The browser tests read German. Only a finding or a reading may leave its English to the API. */
    @Test
    void everyTextIsAlsoInEnglish() throws IOException {
        Resource[] bundles =
                new PathMatchingResourcePatternResolver().getResources("classpath*:portal/texts/*.properties");

        assertThat(bundles)
                .isNotEmpty()
                .allSatisfy(bundle -> assertThat(bundle.getContentAsString(StandardCharsets.UTF_8)
                                .lines())
                        .as(bundle.getFilename())
                        .filteredOn(line ->
                                !line.isBlank() && !line.matches("(#|finding\\.|reading\\.).*") && !line.contains("|"))
                        .isEmpty());
    }
}
