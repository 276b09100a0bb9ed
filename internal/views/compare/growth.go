package compare

import (
	"fmt"
	"math"
	"slices"
)

// growth guesses the order of growth of some samples, as in "n log n" for the variable n. It gives
// "" if there are too few to tell, or nothing fits.
func growth(variable string, samples []sample) string {
	if len(samples) < 3 {
		return ""
	}
	for degree := range len(samples) - 1 {
		if degree <= 5 && isPolynomial(samples, degree) {
			return power(variable, degree)
		}
	}
	if samples[0].x <= 0 {
		return growth(variable, samples[1:])
	}
	name, misfit := bestPolylog(variable, samples)
	// An exponential has one more parameter to fit with, so it has to do much better.
	if base, exponentialMisfit := bestExponential(samples); misfit > closeFit && exponentialMisfit < misfit/4 {
		name, misfit = fmt.Sprintf("%.2g^%s", base, variable), exponentialMisfit
	}
	if misfit > poorFit {
		return ""
	}
	return name
}

// Bounds on the relative error of a fit.
const (
	closeFit = 0.01
	poorFit  = 0.15
)

func power(variable string, degree int) string {
	switch degree {
	case 0:
		return "constant"
	case 1:
		return variable
	}
	return fmt.Sprintf("%s^%d", variable, degree)
}

// isPolynomial reports whether the samples lie exactly on a polynomial of a degree, as counts often
// do. They do if their divided differences of that order are all the same.
func isPolynomial(samples []sample, degree int) bool {
	differences := make([]float64, len(samples))
	for i, s := range samples {
		differences[i] = s.y
	}
	for order := 1; order <= degree; order++ {
		for i := range len(samples) - order {
			differences[i] = (differences[i+1] - differences[i]) / (samples[i+order].x - samples[i].x)
		}
	}
	differences = differences[:len(samples)-degree]
	least, most := slices.Min(differences), slices.Max(differences)
	return least >= 0 && most-least <= 1e-9*most
}

func bestPolylog(n string, samples []sample) (name string, misfit float64) {
	shapes := []struct {
		name  string
		curve func(float64) float64
	}{
		{"log " + n, math.Log},
		{"sqrt " + n, math.Sqrt},
		{n, func(x float64) float64 { return x }},
		{n + " log " + n, func(x float64) float64 { return x * math.Log(x) }},
		{n + "^2", func(x float64) float64 { return x * x }},
		{n + "^3", func(x float64) float64 { return x * x * x }},
	}
	misfit = math.Inf(1)
	for _, shape := range shapes {
		if m := fit(samples, shape.curve); m < misfit {
			name, misfit = shape.name, m
		}
	}
	return name, misfit
}

func bestExponential(samples []sample) (base, misfit float64) {
	last := samples[len(samples)-1].x
	misfit = math.Inf(1)
	for b := 1.1; b < 20; b *= 1.005 {
		if m := fit(samples, func(x float64) float64 { return math.Pow(b, x-last) }); m < misfit {
			base, misfit = b, m
		}
	}
	return base, misfit
}

// fit finds the a + b·curve(x), with b above zero, that is nearest to the samples by least squares
// of the relative errors. It gives the root of their mean square.
func fit(samples []sample, curve func(float64) float64) float64 {
	var weights, meanF, meanY float64
	weight := func(s sample) float64 { return 1 / math.Pow(max(s.y, 1), 2) }
	for _, s := range samples {
		weights, meanF, meanY = weights+weight(s), meanF+weight(s)*curve(s.x), meanY+weight(s)*s.y
	}
	meanF, meanY = meanF/weights, meanY/weights
	var covariance, variance, squares float64
	for _, s := range samples {
		covariance += weight(s) * (curve(s.x) - meanF) * (s.y - meanY)
		variance += weight(s) * math.Pow(curve(s.x)-meanF, 2)
	}
	slope := covariance / variance
	if !(slope > 0) {
		return math.Inf(1)
	}
	for _, s := range samples {
		squares += weight(s) * math.Pow(meanY+slope*(curve(s.x)-meanF)-s.y, 2)
	}
	return math.Sqrt(squares / float64(len(samples)))
}
