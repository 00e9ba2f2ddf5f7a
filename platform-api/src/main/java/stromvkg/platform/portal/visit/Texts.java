package stromvkg.platform.portal.visit;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.EncodedResource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.springframework.stereotype.Component;

/**
 * The bundles in {@code portal/texts}. A line is {@code key = German | English}, so that neither language can lack a
 * text; a status may add its tone as a third part.
 */
@Component
public class Texts {
    public static final String COMMON = "common";

    private static final Pattern COMPANION = Pattern.compile("\\.(lead|hint|done|confirm)$");

    /** One line of a bundle. */
    public record Entry(
            String german,
            @Nullable String english,
            @Nullable String tone) {
        public Optional<String> in(Language language) {
            return Optional.ofNullable(language == Language.GERMAN ? german : english);
        }
    }

    private final Map<String, Map<String, Entry>> bundles = new TreeMap<>();

    public Texts() throws IOException {
        for (Resource file :
                new PathMatchingResourcePatternResolver().getResources("classpath*:portal/texts/*.properties")) {
            Map<String, Entry> entries = new HashMap<>();
            PropertiesLoaderUtils.loadProperties(new EncodedResource(file, StandardCharsets.UTF_8))
                    .forEach((key, line) -> entries.put(key.toString(), entry(line.toString())));
            bundles.put(String.valueOf(file.getFilename()).replace(".properties", ""), entries);
        }
    }

    /** The bundle of a page is named after its controller's package. */
    public static String bundleOf(Class<?> controller) {
        return controller.getPackageName().substring(controller.getPackageName().lastIndexOf('.') + 1);
    }

    /** The first of the keys that the given bundle or the common one has; failing that, one from any other bundle. */
    public Optional<Entry> find(String bundle, List<String> keys) {
        Optional<Entry> found = near(bundle, keys.stream());
        // Another area's hint or lead belongs to that area's field or section of the same name.
        if (found.isPresent()
                || near(bundle, keys.stream().map(key -> COMPANION.matcher(key).replaceFirst("")))
                        .isPresent()) {
            return found;
        }
        Stream<Entry> far =
                bundles.keySet().stream().flatMap(name -> keys.stream().flatMap(key -> in(name, key)));
        return far.findFirst();
    }

    private Optional<Entry> near(String bundle, Stream<String> keys) {
        return keys.flatMap(key -> Stream.of(bundle, COMMON).flatMap(name -> in(name, key)))
                .findFirst();
    }

    private Stream<Entry> in(String bundle, String key) {
        return Stream.ofNullable(bundles.getOrDefault(bundle, Map.of()).get(key));
    }

    private static Entry entry(String line) {
        String[] parts = line.strip().split("\\s*\\|\\s*", 3);
        return new Entry(parts[0], parts.length > 1 ? parts[1] : null, parts.length > 2 ? parts[2] : null);
    }
}
