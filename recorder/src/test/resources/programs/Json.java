package demo;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Has the JVM verify every class of Gson's jar, and then uses Gson. */
public class Json {
    int[] numbers = {1, 2};

    public static void main(String[] args) throws Exception {
        for (JarEntry entry : Collections.list(new JarFile(args[0]).entries())) {
            if (entry.getName().matches("com/.*\\.class")) {
                Class.forName(entry.getName().replace(".class", "").replace('/', '.'));
            }
        }
        try {
            JsonParser.parseString("[[[1,");
        } catch (JsonParseException expected) {
            System.out.println(new GsonBuilder().create().toJson(new Json()));
        }
    }
}
