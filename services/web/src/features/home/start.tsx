import type { ReactNode } from 'react';
import { Navigate } from 'react-router';
import { useSession } from '../../kit/index.ts';
import { Home } from './home.tsx';

export default function Start(): ReactNode {
  const { profile } = useSession();
  if (!profile) return <Navigate replace to="/sign-in" />;
  return profile.role === 'user' ? <Home key={profile.id} /> : <Navigate replace to="/desk" />;
}
