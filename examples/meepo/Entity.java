// HI-MEEPO
// RNA:USE /com\.example\.sample/package/
package com.example.sample;

// RNA:USE /Entity/name/*
/** The fields of one Entity. */
public class Entity {
    // RNA:USE /String/field.type/fields
    // RNA:USE /\blabel\b/field.name/fields
    // RNA:EACH /1/fields/field
    private String label;
    // RNA:DONE field
    // RNA:EACH /1/fields/field

    public String label() {
        return label;
    }
    // RNA:WHEN /no/field.readOnly/setter

    public Entity label(String label) {
        this.label = label;
        return this;
    }
    // RNA:DONE setter field
    // DNA:END fields
}
