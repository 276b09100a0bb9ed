package logo

import (
	"example.com/workbench/langs/logo/internal/reader"
	"example.com/workbench/repl"
)

func scopeAxis() repl.Axis {
	return repl.Axis{
		Name: "scope", Words: []string{"dynamic", "lexical"},
		Manners: map[string]string{"dynamic": "looked up dynamically", "lexical": "looked up lexically"},
	}
}

// Sites lists the places in a form at which a variable may be used. The title of a definition is
// among its lines, since a default input may use one.
func (in *interpreter) Sites(f form) (sites []repl.Site, err error) {
	in.readAhead(f)
	for i, line := range append([]reader.Line{f.Line}, f.Body...) {
		for _, span := range in.VariableSites(line.Members, i == 0 && f.IsDefinition()) {
			sites = append(sites, repl.Site{Axis: scopeAxis().Name, Kind: repl.VariableSite, Span: span})
		}
	}
	return sites, nil
}
