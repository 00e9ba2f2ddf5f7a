package stromvkg.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.EncodedResource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.io.support.PropertiesLoaderUtils;

class MessageBundlesTest {
    /** The placeholders of each key. */
    static Map<String, Set<String>> entries(String language) throws IOException {
        Map<String, Set<String>> entries = new TreeMap<>();
        for (Resource file : new PathMatchingResourcePatternResolver()
                .getResources("classpath*:messages/*_" + language + ".properties")) {
            String bundle = file.getFilename().replaceFirst("_.*", "");
            PropertiesLoaderUtils.loadProperties(new EncodedResource(file, StandardCharsets.UTF_8))
                    .forEach((key, text) -> entries.put(bundle + "." + key, found("(\\{\\d})", text.toString())));
        }
        return entries;
    }

    static Set<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(each -> each.group(1))
                .collect(Collectors.toSet());
    }

    @Test
    void bothLanguagesHaveTheSameEntriesWithTheSameArguments() throws IOException {
        assertThat(entries("de")).isNotEmpty().isEqualTo(entries("en"));
    }

    @Test
    void everyKeyThatTheCodeNamesHasAnEntry() throws IOException {
        Set<String> named = new TreeSet<>();
        for (Path source : Sources.all()) {
            named.addAll(found("Message\\.of\\(\\s*\"([^\"]+)\"\\s*[,)]", Files.readString(source)));
        }
        assertThat(named).isNotEmpty().isSubsetOf(entries("en").keySet());
    }
}
