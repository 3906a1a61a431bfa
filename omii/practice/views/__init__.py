"""The pages of practice and of mock exams."""
