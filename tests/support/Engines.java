import java.io.DataInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

import freemarker.template.Configuration;
import freemarker.template.Template;
import org.apache.velocity.VelocityContext;
import org.apache.velocity.app.VelocityEngine;

/**
 * Renders the compiled template in each folder named on the command line, after the engine's
 * name, and leaves output.txt or failure.txt beside it. All share one engine, as in a real program.
 */
public class Engines {
    /** Between them: a decimal comma, a dotless i, and digits that are not ASCII. */
    private static final List<String> LOCALES = List.of("en-US", "tr-TR", "ar-EG");

    private interface Engine {
        void render(String template, Map<String, Object> variables, StringWriter out) throws Exception;
    }

    public static void main(String[] arguments) throws IOException {
        Engine engine = arguments[0].equals("freemarker") ? freeMarker() : velocity();
        for (String name : List.of(arguments).subList(1, arguments.length)) {
            Path folder = Path.of(name);
            try {
                Files.writeString(folder.resolve("output.txt"), renderInEveryLocale(engine, folder));
            } catch (Exception | StackOverflowError failure) {
                Files.writeString(folder.resolve("failure.txt"), failure.toString());
            }
        }
    }

    private static Engine freeMarker() {
        Configuration configuration = new Configuration(Configuration.VERSION_2_3_29);
        configuration.setLogTemplateExceptions(false);
        return (template, variables, out) -> {
            configuration.setLocale(Locale.getDefault());
            new Template("compiled.ftl", template, configuration).process(variables, out);
        };
    }

    private static Engine velocity() {
        VelocityEngine engine = new VelocityEngine();
        engine.setProperty("runtime.log.logsystem.class", "org.apache.velocity.runtime.log.NullLogChute");
        return (template, variables, out) -> engine.evaluate(new VelocityContext(variables), out, "compiled.vm", template);
    }

    /** The variables are kept from one rendering to the next, which shows any that is overwritten. */
    private static String renderInEveryLocale(Engine engine, Path folder) throws Exception {
        String template = Files.readString(folder.resolve("compiled.txt"));
        Map<String, Object> variables;
        try (DataInputStream data = new DataInputStream(Files.newInputStream(folder.resolve("variables.bin")))) {
            variables = readMap(data);
        }
        String first = null;
        for (String locale : LOCALES) {
            Locale.setDefault(Locale.forLanguageTag(locale));
            StringWriter out = new StringWriter();
            engine.render(template, variables, out);
            if (first != null && !first.equals(out.toString())) {
                throw new IllegalStateException("rendered again, in " + locale + ", it printed: " + out);
            }
            first = out.toString();
        }
        return first;
    }

    /** Reads a value as engines.rs writes it. */
    private static Object read(DataInputStream data) throws IOException {
        return switch (data.readByte()) {
            case 'b' -> data.readBoolean();
            case 'i' -> data.readInt();
            case 'l' -> data.readLong();
            case 'd' -> data.readDouble();
            case 's' -> readString(data);
            case '[' -> readList(data);
            case '{' -> readMap(data);
            default -> null;
        };
    }

    private static String readString(DataInputStream data) throws IOException {
        return new String(data.readNBytes(data.readInt()), StandardCharsets.UTF_8);
    }

    private static List<Object> readList(DataInputStream data) throws IOException {
        List<Object> items = new ArrayList<>();
        for (int count = data.readInt(); items.size() < count;) {
            items.add(read(data));
        }
        return items;
    }

    private static Map<String, Object> readMap(DataInputStream data) throws IOException {
        Map<String, Object> members = new LinkedHashMap<>();
        for (int count = data.readInt(); members.size() < count;) {
            members.put(readString(data), read(data));
        }
        return members;
    }
}
