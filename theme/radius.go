package theme

import "reflect"

// WithRadius returns t with the radii r. Each widget style whose radius was
// the scale's moves with it; one that had been set apart keeps its value.
func (t Theme) WithRadius(r Radii) Theme {
	before, after := reflect.ValueOf(t.Radius), reflect.ValueOf(r)
	for _, style := range reflect.ValueOf(&t).Elem().Fields() {
		if style.Kind() != reflect.Struct {
			continue
		}
		for field, value := range style.Fields() {
			if name := field.Tag.Get("follows"); name != "" && value.Equal(before.FieldByName(name)) {
				value.Set(after.FieldByName(name))
			}
		}
	}
	t.Radius = r
	return t
}
