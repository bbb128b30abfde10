package sema

func (c *checker) checkDefinition(t *template, s *specialization) {}
func (c *checker) checkFunctionDefinition(t *template)            {}
func (c *checker) checkPatternBody(info *funcInfo)                {}
