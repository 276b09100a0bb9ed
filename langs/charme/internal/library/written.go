package library

// The subjects here are written wholly in Scheme.

func foldingSubject() subject {
	return subject{
		title:  "Mapping and folding",
		scheme: []string{"mapping.scm", "folding.scm"},
		aliases: []alias{
			{"map-in-order", "map"}, {"append-map!", "append-map"},
			{"make-initialized-list", "list-tabulate"}, {"build-list", "list-tabulate"},
		},
	}
}

func setSubject() subject { return subject{title: "Lists as sets", scheme: []string{"sets.scm"}} }

func sortingSubject() subject {
	return subject{
		title:   "Sorting",
		scheme:  []string{"sorting.scm"},
		aliases: []alias{{"merge-sort", "sort"}, {"quick-sort", "sort"}, {"merge-sort!", "sort!"}},
	}
}

func textbookSubject() subject {
	return subject{title: "List procedures of Introduction to Computing", scheme: []string{textbookFile}}
}

func concurrencySubject() subject {
	return subject{title: "Concurrency", scheme: []string{"concurrency.scm"}}
}

func pictureSubject() subject { return subject{title: "Pictures", scheme: []string{"pictures.scm"}} }
